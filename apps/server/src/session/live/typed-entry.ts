import type { Workspace } from '@hubbub/engine';
import { CompileError } from '@hubbub/lang';
import type { AgentKind } from '@hubbub/protocol';

/** A Command Center entry as it will run. One that starts with a reporter means to show its value, as on the desktop. */
export function asCommands(workspace: Workspace, text: string, agent: AgentKind): string {
  try {
    workspace.rt.compileCommands({ name: 'Command Center', text }, agent);
  } catch (error) {
    const wantsCommand = error instanceof CompileError && error.code === 'expected-command';
    if (wantsCommand && /^[\s(]*$/.test(text.slice(0, error.span.start))) return `show ${text}`;
  }
  // Any other error is reported when the entry runs.
  return text;
}
