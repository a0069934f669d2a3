import { AgentSet } from '../world/agent-set.ts';
import { Effect } from './effects.ts';
import type { ReporterUse } from './use.ts';

/** The use's code as a function of its own: see `Scope.lift`. */
export const lifted = (use: ReporterUse, write: (inner: ReporterUse) => string): string =>
  use.scope.lift((scope) => write(use.in(scope)));

export const effectsOf = (use: ReporterUse, index: number): number => use.scope.compiler.effects.of(use.args[index]);

/** The set that `use` reports. Its own blocks may have killed some of the agents that it found. */
export function setOf({ scope, node }: ReporterUse, type: string, found: string): string {
  const Class = scope.link(AgentSet);
  return `${scope.compiler.effects.may(node, Effect.Kills) ? `${Class}.withAnyDead` : `new ${Class}`}(${type}, ${found})`;
}
