import { fail } from '../errors/compile-error.ts';
import { COMMANDS } from '../primitives/index.ts';
import { reporter } from '../primitives/signature.ts';
import { Type } from '../primitives/types.ts';
import type { AgentVariable, LocalVariable } from '../program/program.ts';
import { spanning, textOf } from '../program/span.ts';
import type { Token } from '../syntax/lexer.ts';
import type { Cursor } from './cursor.ts';
import { readInputs, settleInputs } from './inputs.ts';
import { type Callable, isCallable, isCommand, type LocalMeaning, type VariableMeaning } from './meanings.ts';
import { applied, type Bound, bound, constant, type Operand } from './operands.ts';
import type { Scope } from './scope.ts';

/** Below every primitive's precedence. */
const LOOSEST = -1;

const NEGATION: Callable = {
  kind: 'primitive',
  what: 'primitive reporter',
  name: '-',
  signature: reporter([Type.Number], Type.Number),
};

export function variable(
  word: Token,
  meaning: VariableMeaning | LocalMeaning,
  scope: Scope,
): Bound<AgentVariable | LocalVariable> {
  if (meaning.kind === 'variable') {
    return bound(
      { kind: 'variable', owner: meaning.owner, name: word.name, span: word },
      meaning.type | Type.Reference,
    );
  }
  if (scope.unborn.includes(meaning.local)) scope.failAsUndefined(word);
  return bound({ kind: 'local', local: meaning.local, span: word }, Type.Any);
}

function application(word: Token, callable: Callable, inputs: readonly Operand[], scope: Scope): Bound {
  const { signature } = callable;
  const node = applied(callable, settleInputs(word, callable, inputs, scope), word);
  const extent = spanning(signature.infix ? inputs[0].extent : word, inputs.at(-1)?.extent ?? word);
  return bound(node, signature.returns, extent);
}

/** Where only an anonymous procedure will do, a bare command, or a reporter that takes inputs, stands for one. */
function isConcise({ signature }: Callable, goal: number, parenthesized: boolean): boolean {
  if (signature.returns === 0) return goal === Type.Command && signature !== COMMANDS.__done;
  return goal === Type.Reporter && !parenthesized && signature.defaultCount > 0;
}

function wordOperand(
  word: Token,
  cursor: Cursor,
  scope: Scope,
  goal: number,
  parenthesized: boolean,
): Operand | undefined {
  const meaning = scope.meaningOf(word) ?? scope.failAsUndefined(word);
  if (isCallable(meaning) && isConcise(meaning, goal, parenthesized)) {
    cursor.take();
    return { kind: 'concise', word, callable: meaning, extent: word };
  }
  if (meaning.kind === 'variable' || meaning.kind === 'local') {
    cursor.take();
    return variable(word, meaning, scope);
  }
  if (!isCallable(meaning) || isCommand(meaning)) return undefined;
  const callable = word.name === '-' && parenthesized ? NEGATION : meaning;
  if (callable.signature.infix) return undefined;
  cursor.take();
  return application(word, callable, readInputs(word, callable.signature, cursor, scope, parenthesized), scope);
}

function parenthesizedOperand(open: Token, cursor: Cursor, scope: Scope, goal: number): Operand {
  const operand = readExpression(cursor, scope, goal, true);
  if (isCommand(scope.meaningOf(cursor.peek()))) fail('unclosed-parenthesis', open);
  return { ...operand, extent: spanning(open, cursor.takeClosingParenthesis(open)) };
}

function firstOperand(cursor: Cursor, scope: Scope, goal: number, parenthesized: boolean): Operand | undefined {
  const item = cursor.peek();
  if (item.kind === 'word' && goal !== Type.Symbol) return wordOperand(item, cursor, scope, goal, parenthesized);
  switch (item.kind) {
    case 'word':
      return bound(constant(textOf(cursor.take()), item).node, Type.Symbol);
    case 'constant':
      return constant(item.value, cursor.take());
    case 'group':
      return { kind: 'group', group: item, extent: cursor.take() };
    case '(':
      cursor.take();
      return parenthesizedOperand(item, cursor, scope, goal);
    default:
      return undefined;
  }
}

/** The infix reporter under the cursor, if that is what it is. */
export function infixAt(cursor: Cursor, scope: Scope): Callable | undefined {
  const meaning = scope.meaningOf(cursor.peek());
  return meaning?.kind === 'primitive' && meaning.signature.infix ? meaning : undefined;
}

/**
 * Reads an operand and every infix reporter after it that binds tighter than `precedence`. `goal` is the type that is
 * wanted, and `parenthesized` says that an opening parenthesis came just before. Returns undefined, having read
 * nothing, if no expression starts here.
 */
export function climb(
  cursor: Cursor,
  scope: Scope,
  precedence: number,
  goal: number,
  parenthesized: boolean,
): Operand | undefined {
  const mark = scope.enter(cursor.peek());
  let left = firstOperand(cursor, scope, goal, parenthesized);
  for (let operator = infixAt(cursor, scope); left && operator; operator = infixAt(cursor, scope)) {
    const { signature } = operator;
    if (signature.precedence < precedence || (signature.precedence === precedence && !signature.rightAssociative))
      break;
    const word = cursor.take() as Token;
    left = application(word, operator, [left, ...readInputs(word, signature, cursor, scope, false)], scope);
  }
  scope.leave(mark);
  return left;
}

/** Reads a whole expression, as between brackets or parentheses. */
export function readExpression(cursor: Cursor, scope: Scope, goal: number, parenthesized: boolean): Operand {
  return (
    climb(cursor, scope, LOOSEST, goal, parenthesized) ??
    fail(infixAt(cursor, scope) ? 'missing-left-input' : 'expected-reporter', cursor.peek())
  );
}
