import { type AgentMask, Agents, type CommandBlock, Type } from '@hubbub/lang';
import { blame } from '../runtime/faults.ts';
import { alive } from '../world/agent.ts';
import { Effect } from './effects.ts';
import { agentsIn, isOnly, type Js } from './js.ts';
import { orderFreeTypes } from './order-free.ts';
import type { Scope } from './scope.ts';

/** Code that names `agent` in any error from `statements`. */
export function blaming(scope: Scope, agent: string, statements: string): string {
  return `try { ${statements} } catch (error) { throw ${scope.call(blame, 'error', agent)}; }`;
}

/**
 * A block that runs as a job of its own, as those of `ask` and `carefully` do: `stop` and death end just the block,
 * and nothing interrupts it.
 */
export function jobBlock(scope: Scope, block: CommandBlock): string {
  const label = scope.label();
  const leave = `break ${label};`;
  const report = (value: string): string =>
    `{ ${value}; ${scope.fail('REPORT must be immediately inside a TO-REPORT.')}; }`;
  const inner = scope.with({
    exits: { stop: leave, death: leave, report },
    stopped: undefined,
    resumable: false,
    exclusive: true,
  });
  return `${label}: { ${scope.compiler.block(inner, block)} }`;
}

/** What surrounds a job: it has its own `every` timers, and its caller may not have survived it. */
export function asJob(scope: Scope, block: CommandBlock, statements: string): string {
  const { effects } = scope.compiler;
  const survival = effects.may(block, Effect.Kills) ? scope.leaveIfDead() : '';
  if (!effects.may(block, Effect.Times)) return `{ ${statements} } ${survival}`;
  const timers = scope.name();
  const swap = `const ${timers} = rt.timers; rt.timers = null;`;
  return `{ ${swap} try { ${statements} } finally { rt.timers = ${timers}; } } ${survival}`;
}

/** Has an agent, or a set's agents in random order, run a block. */
export function askCode(scope: Scope, target: Js, block: CommandBlock): string {
  const [agent, walk] = [scope.name(), scope.name()];
  const { effects } = scope.compiler;
  const agents: AgentMask = agentsIn(target.type);
  const body = jobBlock(scope.asked({ name: agent, agents }), block);
  if (isOnly(target, Type.Agent)) {
    return asJob(scope, block, `const ${agent} = ${scope.call(alive, target)}; ${blaming(scope, agent, body)}`);
  }
  const canDie = agents !== Agents.patch && effects.may(block, Effect.Kills);
  const turn = canDie ? `if (!${agent}.dead) ${body}` : body;
  const [first, rest, at] = [scope.name(), scope.name(), scope.name()];
  const orderFree = scope.compiler.optimizes('order-free-ask') ? orderFreeTypes(effects, block) & target.type : 0;
  const mayBeOne = !isOnly(target, Type.AgentSet);

  // The agents come from the array `rest` when they need no shuffle, and otherwise from `walk`.
  const unshuffled = orderFree ? `rt.skipShuffle(${first}, ${orderFree})` : 'null';
  const needsWalk = [`${rest} === null`, ...(mayBeOne ? [`(${first}.type & ${Type.AgentSet}) !== 0`] : [])];
  const start = `const ${first} = ${target.code}, ${rest} = ${unshuffled}, ${walk} = ${needsWalk.join(' && ')} ? rt.shuffle(${first}) : null;`;
  const lone = mayBeOne ? `${at}++ === 0 ? ${scope.call(alive, first)} : null` : 'null';
  const inOrder = orderFree ? `${rest} !== null ? (${at} < ${rest}.length ? ${rest}[${at}++] : null) :` : '';
  const loop = `while ((${agent} = ${inOrder} ${walk} !== null ? ${walk}.next() : ${lone}) !== null) ${turn}`;
  const end = `if (${walk} !== null) rt.recycle(${walk});`;
  return asJob(scope, block, `${start} let ${agent} = null, ${at} = 0; ${blaming(scope, agent, loop)} ${end}`);
}

/** Has new agents run their block, if there is one. Without one there is no shuffle, and so no draws. */
export function askNewcomers(scope: Scope, newcomers: Js, block: CommandBlock | undefined): string {
  return block && block.statements.length > 0 ? askCode(scope, newcomers, block) : `${newcomers.code};`;
}
