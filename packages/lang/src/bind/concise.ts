import type { CommandName } from '../primitives/index.ts';
import { Agents, Type } from '../primitives/types.ts';
import type { Lambda, Local } from '../program/program.ts';
import { textOf } from '../program/span.ts';
import type { Token } from '../syntax/lexer.ts';
import { settleInputs } from './inputs.ts';
import type { Callable } from './meanings.ts';
import { applied, type Bound, bound } from './operands.ts';
import type { Scope } from './scope.ts';

/** Turns the `abs` of `map abs xs` into an anonymous procedure. `passed` is how many values it will get, if known. */
export function expandConcise(word: Token, callable: Callable, passed: number | undefined, scope: Scope): Bound {
  const { repeat, defaultCount, minCount, returns } = callable.signature;
  const takesAll = repeat >= 0 && passed !== undefined && scope.symbols.dialect.variadicConcise;
  const length = takesAll ? Math.max(passed, minCount) : defaultCount;
  const inputs = Array.from({ length }, (_, index): Local => ({ name: `_${index}` }));
  const operands = inputs.map((local) => bound({ kind: 'local', local, span: word }, Type.Any));
  const args = settleInputs(word, callable, operands, scope);
  const block = { agents: Agents.all, span: word };
  const body: Lambda['body'] =
    returns === 0
      ? { kind: 'commands', statements: [applied<CommandName>(callable, args, word)], ...block }
      : { kind: 'reporter', value: applied(callable, args, word), ...block };
  const lambda: Lambda = { kind: 'lambda', inputs, body, text: textOf(word), span: word };
  return bound(lambda, returns === 0 ? Type.Command : Type.Reporter);
}
