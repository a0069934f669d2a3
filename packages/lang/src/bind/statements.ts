import { fail } from '../errors/compile-error.ts';
import type { CommandName } from '../primitives/index.ts';
import { command } from '../primitives/signature.ts';
import { Type } from '../primitives/types.ts';
import type {
  AgentVariable,
  Argument,
  Expression,
  Local,
  LocalVariable,
  Pattern,
  Statement,
} from '../program/program.ts';
import { textOf } from '../program/span.ts';
import type { Token } from '../syntax/lexer.ts';
import type { Group } from '../syntax/tree.ts';
import type { Cursor } from './cursor.ts';
import { variable } from './expressions.ts';
import { readInput, readInputs, settle, settleInputs } from './inputs.ts';
import { printNames } from './lambda-text.ts';
import { isCallable, isCommand } from './meanings.ts';
import { applied } from './operands.ts';
import type { Scope } from './scope.ts';

const ASSIGNMENT = command([Type.Any, Type.Any]);

function pattern<Leaf>(word: Token, group: Group, leaf: (name: Token) => Leaf): Pattern<Leaf> {
  if (group.items.length === 0) fail('empty-pattern', group, word.name);
  return group.items.map((item) => (item.kind === 'group' ? pattern(word, item, leaf) : leaf(item)));
}

/** The variables in brackets after `let` or `set`, if there are brackets. */
function readPattern<Leaf>(
  word: Token,
  cursor: Cursor,
  scope: Scope,
  leaf: (name: Token) => Leaf,
): Pattern<Leaf> | undefined {
  const group = cursor.peek();
  if (group.kind !== 'group') return undefined;
  cursor.take();
  scope.printed.set(group, printNames(group));
  return pattern(word, group, leaf);
}

function readValue(word: Token, target: Pattern<unknown>, cursor: Cursor, scope: Scope): Expression {
  const goal = Array.isArray(target) ? Type.List : Type.Any;
  return settle(word, readInput(word, ASSIGNMENT, 1, cursor, scope), goal, scope).node as Expression;
}

function letStatement(word: Token, cursor: Cursor, scope: Scope): Statement {
  if (cursor.atEnd) readInput(word, ASSIGNMENT, 0, cursor, scope);
  const declared: Local[] = [];
  const declare = (name: Token): Local => {
    const local = name.kind === 'word' ? scope.declare(name) : fail('expected-let-name', name);
    declared.push(local);
    return local;
  };
  const target = readPattern(word, cursor, scope, declare) ?? declare(cursor.take() as Token);
  scope.unborn = declared;
  const value = readValue(word, target, cursor, scope);
  // As on the desktop, an anonymous command may mention the variable that will hold it once it has had a `let` itself.
  scope.unborn = [];
  return { kind: 'let', target, value, span: word };
}

function settable(node: Argument): LocalVariable | AgentVariable {
  return node.kind === 'variable' || node.kind === 'local' ? node : fail('not-settable', node.span);
}

function setStatement(word: Token, cursor: Cursor, scope: Scope): Statement {
  const named = (name: Token): LocalVariable | AgentVariable => {
    const meaning = scope.meaningOf(name);
    if (meaning?.kind === 'variable' || meaning?.kind === 'local') {
      return variable(name, meaning, scope).node;
    }
    return meaning ? fail('not-settable', name) : fail('no-such-variable', name, textOf(name));
  };
  const target =
    readPattern(word, cursor, scope, named) ??
    settable(settle(word, readInput(word, ASSIGNMENT, 0, cursor, scope), Type.Any, scope).node);
  return { kind: 'set', target, value: readValue(word, target, cursor, scope), span: word };
}

function bareStatement(cursor: Cursor, scope: Scope, parenthesized: boolean): Statement {
  const word = cursor.take();
  if (word.kind !== 'word') return fail('expected-command', word);
  const meaning = scope.meaningOf(word) ?? scope.failAsUndefined(word);
  if (meaning.kind === 'let') return letStatement(word, cursor, scope);
  if (meaning.kind === 'set') return setStatement(word, cursor, scope);
  if (!isCallable(meaning) || !isCommand(meaning)) return fail('expected-command', word);
  const inputs = readInputs(word, meaning.signature, cursor, scope, parenthesized);
  return applied<CommandName>(meaning, settleInputs(word, meaning, inputs, scope), word);
}

export function readStatements(cursor: Cursor, scope: Scope): Statement[] {
  const statements: Statement[] = [];
  while (!cursor.atEnd) {
    const parentheses: Token[] = [];
    while (cursor.peek().kind === '(') parentheses.push(cursor.take() as Token);
    statements.push(bareStatement(cursor, scope, parentheses.length > 0));
    for (const open of parentheses.reverse()) cursor.takeClosingParenthesis(open);
  }
  return statements;
}
