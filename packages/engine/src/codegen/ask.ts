import { type AgentMask, Agents, type CommandBlock, Type } from '@hubbub/lang';
import { blame } from '../runtime/faults.ts';
import { alive } from '../world/agent.ts';
import { Effect } from './effects.ts';
import { agentsIn, isOnly, type Js } from './js.ts';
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
  const agents: AgentMask = agentsIn(target.type);
  const body = jobBlock(scope.asked({ name: agent, agents }), block);
  if (isOnly(target, Type.Agent)) {
    return asJob(scope, block, `const ${agent} = ${scope.call(alive, target)}; ${blaming(scope, agent, body)}`);
  }
  const canDie = agents !== Agents.patch && scope.compiler.effects.may(block, Effect.Kills);
  const turn = canDie ? `if (!${agent}.dead) ${body}` : body;
  if (isOnly(target, Type.AgentSet)) {
    const loop = blaming(scope, agent, `while ((${agent} = ${walk}.next()) !== null) ${turn}`);
    return asJob(
      scope,
      block,
      `const ${walk} = rt.shuffle(${target.code}); let ${agent} = null; ${loop} rt.recycle(${walk});`,
    );
  }
  const start =
    `let ${agent} = ${target.code}; const ${walk} = (${agent}.type & ${Type.AgentSet}) !== 0 ? rt.shuffle(${agent}) : null; ` +
    `${agent} = ${walk} === null ? ${scope.call(alive, agent)} : ${walk}.next();`;
  const loop = `for (; ${agent} !== null; ${agent} = ${walk} === null ? null : ${walk}.next()) ${turn}`;
  return asJob(scope, block, `${start} ${blaming(scope, agent, loop)} if (${walk} !== null) rt.recycle(${walk});`);
}

/** Has new agents run their block, if there is one. Without one there is no shuffle, and so no draws. */
export function askNewcomers(scope: Scope, newcomers: Js, block: CommandBlock | undefined): string {
  return block && block.statements.length > 0 ? askCode(scope, newcomers, block) : `${newcomers.code};`;
}
