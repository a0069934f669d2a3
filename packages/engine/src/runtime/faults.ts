import { type AgentMask, Agents, describeAgents } from '@hubbub/lang';
import { dump, wrongInputMessage } from '../values/dump.ts';
import type { Value } from '../values/value.ts';
import type { Actor } from '../world/agent.ts';
import type { Link } from '../world/link.ts';
import type { Turtle } from '../world/turtle.ts';
import { fail, ModelError } from './errors.ts';

// The failures that generated code raises itself.

export function wrongInput(word: string, expected: number, value: Value): never {
  return fail(wrongInputMessage(word, expected, value));
}

export function wrongAgent(agent: Actor, allowed: AgentMask): never {
  const isOneKind = Object.values(Agents).some((bit) => bit === allowed);
  const alternative = isOneKind ? `, only by ${describeAgents(allowed)}` : '';
  return fail(`this code can't be run by ${describeAgents(agent.bit)}${alternative}`);
}

export function notOwned(agent: Turtle | Link, variable: string): never {
  return fail(`${agent.breed.name.toUpperCase()} breed does not own variable ${variable.toUpperCase()}`);
}

export function notTrueOrFalse(word: string, agent: Value, value: Value): never {
  return fail(`${word} expected a true/false value from ${dump(agent)}, but got ${dump(value)} instead.`);
}

export function overflow(): never {
  return fail('math operation produced a number too large for NetLogo');
}

export function tooFewInputs(wanted: number, given: number): never {
  return fail(`anonymous procedure expected ${wanted} input${wanted === 1 ? '' : 's'}, but only got ${given}`);
}

/** Names the agent in an error on its way out of that agent's code, unless an inner one is named already. */
export function blame(error: unknown, agent: Actor | null | undefined): unknown {
  if (error instanceof ModelError && agent) error.agent ??= `${agent}`;
  return error;
}

export const TOO_DEEP = 'stack overflow (recursion too deep)';

/** V8's own limits, which a model can reach, as ordinary model errors. Anything else comes back as it is. */
export function asModelError(error: unknown): unknown {
  if (!(error instanceof RangeError)) return error;
  let message = 'That needs more memory than a model may use.';
  if (error.message.includes('call stack')) message = TOO_DEEP;
  else if (error.message.includes('string length')) message = 'That string is too long.';
  else if (!/array|allocation|maximum size/i.test(error.message)) return error;
  const converted = new ModelError(message);
  converted.stack = error.stack;
  return converted;
}
