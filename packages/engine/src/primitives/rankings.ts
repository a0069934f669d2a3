import { Type } from '@hubbub/lang';
import { agentType, js, quote, setType } from '../codegen/js.ts';
import { effectsOf, lifted, setOf } from '../codegen/lifted.ts';
import { eachMember, valueFor } from '../codegen/members.ts';
import type { ReporterUse } from '../codegen/use.ts';
import { toInt } from '../math/rounding.ts';
import { fail } from '../runtime/errors.ts';
import { messageNumber } from '../values/number-text.ts';
import type { Value } from '../values/value.ts';
import type { Agent } from '../world/agent.ts';
import { AgentSet } from '../world/agent-set.ts';
import { emitReporter, type ReporterEmitter, type Reporters } from './define.ts';
import { ranking } from './higher-order.ts';

// The reporters that choose agents by a block's number.

/**
 * Statements that leave in `first` the first member whose block gives the best number, and in `ties` all such members
 * if there are several. Both start as null. `sign` is 1 for the highest.
 */
function best(use: ReporterUse, first: string, ties: string, sign: number, visited: (agents: number) => void): string {
  const record = use.scope.name();
  const [better, start] = sign > 0 ? ['>', '-'] : ['<', ''];
  const loop = eachMember(use, 0, effectsOf(use, 1), (agent) => {
    visited(agent.agents);
    const keep =
      `if (t ${better} ${record} || ${first} === null) { ${record} = t; ${first} = ${agent.name}; ${ties} = null; } ` +
      `else (${ties} ??= [${first}]).push(${agent.name});`;
    return `if (typeof (t = ${valueFor(use.scope, agent, use.args[1]).code}) === "number" && t ${better}= ${record}) { ${keep} }`;
  });
  return `let ${first} = null, ${ties} = null, ${record} = ${start}Number.MAX_VALUE; ${loop}`;
}

const withBest = (sign: number): ReporterEmitter =>
  emitReporter((outer) => {
    let agents = 0;
    const code = lifted(outer, (use) => {
      const [first, ties, type] = [use.scope.name(), use.scope.name(), use.scope.name()];
      const found = `${ties} ?? (${first} === null ? [] : [${first}])`;
      const loop = best(use.in(use.scope.with({ sourceType: type })), first, ties, sign, (visited) => {
        agents = visited;
      });
      return `let ${type} = ${Type.TurtleSet}; ${loop} return ${setOf(use, type, found)};`;
    });
    return js(code, setType(agents));
  });

const oneOfBest = (sign: number): ReporterEmitter =>
  emitReporter((outer) => {
    let agents = 0;
    const code = lifted(outer, (use) => {
      const [first, ties] = [use.scope.name(), use.scope.name()];
      const loop = best(use, first, ties, sign, (visited) => {
        agents = visited;
      });
      const choice = `${ties} === null ? (rt.rng.word(), ${first}) : ${ties}[rt.rng.index(${ties}.length)]`;
      return `${loop} return ${first} === null ? null : ${choice};`;
    });
    return js(code, agentType(agents) | Type.Nobody);
  });

/** How many agents or items a primitive such as `n-of` is asked for. */
export function sampleSize(word: string, wanted: number): number {
  return toInt(wanted) < 0 ? fail(`First input to ${word} can't be negative.`) : toInt(wanted);
}

export function enoughAgents(wanted: number, set: AgentSet): AgentSet {
  if (wanted <= set.count) return set;
  return fail(
    `Requested ${messageNumber(wanted)} random agents from a set of only ${messageNumber(set.count)} agents.`,
  );
}

function topRanked(
  type: number,
  wanted: number,
  sign: number,
  agents: readonly Agent[],
  values: readonly Value[],
): AgentSet {
  const scored = agents.flatMap((agent, index) => {
    const value = values[index];
    return typeof value === 'number' ? [{ agent, score: sign * value }] : [];
  });
  return AgentSet.withAnyDead(
    type,
    scored
      .sort((a, b) => b.score - a.score)
      .slice(0, wanted)
      .map(({ agent }) => agent),
  );
}

const severalBest = (sign: number): ReporterEmitter =>
  emitReporter((outer) =>
    lifted(outer, (use) => {
      const [wanted, set] = [use.scope.name(), use.scope.name()];
      const [size, source] = [use.call(sampleSize, quote(use.word), use.input(0)), use.input(1)];
      const choose = (agents: string, values: string): string =>
        use.call(topRanked, `${set}.type`, wanted, `${sign}`, agents, values);
      const start = `const ${wanted} = ${size}, ${set} = ${use.call(enoughAgents, wanted, source)};`;
      return `${start} ${ranking(use, set, source.type, 2, choose)}`;
    }),
  );

export const rankingReporters = {
  'with-max': withBest(1),
  'with-min': withBest(-1),
  'max-one-of': oneOfBest(1),
  'min-one-of': oneOfBest(-1),
  'max-n-of': severalBest(1),
  'min-n-of': severalBest(-1),
} satisfies Reporters;
