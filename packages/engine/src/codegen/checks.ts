import { type AgentMask, Type } from '@hubbub/lang';
import { wrongAgent, wrongInput } from '../runtime/faults.ts';
import { hasType, isOnly, type Js, js, quote } from './js.ts';
import type { Scope } from './scope.ts';

/** The value, checked at run time unless its type is known to fit. `refuse` writes the failure, for the value in `t`. */
export function guarded(value: Js, expected: number, refuse: () => string): Js {
  if (isOnly(value, expected)) return value;
  const possible = value.type & expected;
  return js(`(t = ${value.code}, ${hasType('t', possible)} ? t : ${refuse()})`, possible || expected);
}

/** An input to the primitive that the model spells `word`. */
export function checkedInput(scope: Scope, value: Js, expected: number, word: string): Js {
  const known = scope.compiler.optimizes('inferred-types') ? value : js(value.code, Type.Any);
  return guarded(known, expected, () => scope.call(wrongInput, quote(word), `${expected}`, 't'));
}

/** An expression that fails unless the running agent is one of `agents`, or nothing when it must be. */
export function agentCheck(scope: Scope, agents: AgentMask): string {
  const { name, agents: possible } = scope.self;
  if ((possible & ~agents) === 0) return '';
  return `((${name}.bit & ${agents}) !== 0 || ${scope.call(wrongAgent, name, `${agents}`)})`;
}
