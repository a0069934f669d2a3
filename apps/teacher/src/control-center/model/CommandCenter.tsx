import { type AgentKind, type ConsoleEntry, LIMITS } from '@hubbub/protocol';
import { IconButton, type TeacherConnection, useStickToEnd } from '@hubbub/ui';
import { ChevronDown, ChevronUp, Eraser } from 'lucide-react';
import { type KeyboardEvent, type ReactElement, useState } from 'react';
import type { Attempt } from '../LiveClass.tsx';

const AGENTS: Record<AgentKind, string> = { observer: 'observer', turtle: 'turtles', patch: 'patches', link: 'links' };

interface Command {
  readonly code: string;
  readonly agent: AgentKind;
}

interface CommandCenterProps {
  readonly connection: TeacherConnection;
  readonly entries: readonly ConsoleEntry[];
  readonly attempt: Attempt;
}

export function CommandCenter({ connection, entries, attempt }: CommandCenterProps): ReactElement {
  const [open, setOpen] = useState(false);
  const [history, setHistory] = useState<readonly Command[]>([]);
  const [draft, setDraft] = useState<Command>({ code: '', agent: 'observer' });
  /** The entry of the history that is showing in place of the draft. */
  const [recalled, setRecalled] = useState<number>();
  const command = recalled === undefined ? draft : history[recalled];
  const scrolling = useStickToEnd<HTMLPreElement>(open && entries);

  function edit(change: Partial<Command>): void {
    setDraft({ ...command, ...change });
    setRecalled(undefined);
  }

  function run(): void {
    if (!command.code.trim()) return;
    attempt(connection.command(command.code, command.agent));
    const last = history.at(-1);
    if (last?.code !== command.code || last.agent !== command.agent) setHistory([...history, command]);
    edit({ code: '' });
    setOpen(true);
  }

  function onKeyDown(event: KeyboardEvent): void {
    if (event.nativeEvent.isComposing || event.shiftKey) return;
    if (event.key === 'Enter') {
      event.preventDefault();
      run();
    } else if ((event.key === 'ArrowUp' || event.key === 'ArrowDown') && (recalled !== undefined || !isMultiline)) {
      event.preventDefault();
      const position = Math.max(0, (recalled ?? history.length) + (event.key === 'ArrowUp' ? -1 : 1));
      setRecalled(position < history.length ? position : undefined);
    }
  }

  const isMultiline = command.code.includes('\n');
  const latest = entries.at(-1)?.text.trimEnd().split('\n').at(-1);
  return (
    <section className="command-center" aria-label="Command Center">
      <pre {...scrolling} role="log" aria-label="Command Center output" hidden={!open}>
        {[...entries.entries()].map(([position, { kind, text }]) => (
          <span key={position} className={`console-${kind}`}>
            {text}
          </span>
        ))}
      </pre>
      <div className="command-line">
        <select
          aria-label="Who runs the command"
          value={command.agent}
          onChange={(event) => edit({ agent: event.target.value as AgentKind })}
        >
          {Object.entries(AGENTS).map(([agent, label]) => (
            <option key={agent} value={agent}>
              {label}
            </option>
          ))}
        </select>
        {/* A text area, since pasted code with comments needs its line ends. */}
        <textarea
          aria-label="Command"
          placeholder="Type a NetLogo command"
          rows={Math.min(5, command.code.split('\n').length)}
          value={command.code}
          maxLength={LIMITS.commandLength}
          spellCheck={false}
          autoCapitalize="off"
          autoCorrect="off"
          enterKeyHint="send"
          onChange={(event) => edit({ code: event.target.value })}
          onKeyDown={onKeyDown}
        />
        {open ? (
          <IconButton label="Erase the output" icon={Eraser} onClick={() => connection.clearConsole()} />
        ) : (
          latest && <samp className="muted">{latest}</samp>
        )}
        <IconButton
          label={open ? 'Hide the output' : 'Show the output'}
          icon={open ? ChevronDown : ChevronUp}
          onClick={() => setOpen(!open)}
        />
      </div>
    </section>
  );
}
