import type { Literal } from '@hubbub/protocol';
import { fail } from '../errors/compile-error.ts';
import { type LiteralBuilder, readLiteralAt } from '../literals/read-literal.ts';
import { Agents, Type } from '../primitives/types.ts';
import type { CommandBlock, Expression, Lambda, ReporterBlock } from '../program/program.ts';
import { spanning, textOf } from '../program/span.ts';
import { type Group, type Item, tokensIn } from '../syntax/tree.ts';
import { Cursor } from './cursor.ts';
import { readExpression } from './expressions.ts';
import { finish } from './inputs.ts';
import { printGroup, printLiteral, printNames } from './lambda-text.ts';
import { isCommand } from './meanings.ts';
import { type Bound, bound, constant } from './operands.ts';
import type { Scope } from './scope.ts';
import { readStatements } from './statements.ts';

const PLAIN_LISTS: LiteralBuilder<Literal> = { list: (items) => items };

interface Header {
  readonly inputs: readonly Item[];
  /** The index of the body's first item. */
  readonly from: number;
}

const NO_HEADER: Header = { inputs: [], from: 0 };

/** An anonymous procedure's inputs and arrow, if the group has them. */
function headerOf({ items }: Group, scope: Scope): Header | undefined {
  const arrow = items.findIndex((item) => item.kind === 'word' && item.name === '->');
  if (arrow < 0) return undefined;
  const [first] = items;
  if (first.kind === 'group' && arrow === 1) {
    scope.printed.set(first, printNames(first));
    return { inputs: first.items, from: 2 };
  }
  const inputs = items.slice(0, arrow);
  if (inputs.some((item) => item.kind === 'group')) return undefined;
  if (arrow > 1) fail('unbracketed-inputs', spanning(first, items[arrow - 1]));
  return { inputs, from: arrow + 1 };
}

function holdsCommands({ items }: Group, from: number, scope: Scope): boolean {
  let index = from;
  while (items[index]?.kind === '(') index++;
  return index >= items.length || isCommand(scope.meaningOf(items[index]));
}

function commandBlock(group: Group, from: number, scope: Scope): Bound<CommandBlock> {
  const statements = readStatements(new Cursor(group, from), scope);
  return bound({ kind: 'commands', statements, agents: Agents.all, span: spanning(group, group) }, Type.CommandBlock);
}

function blockType(valueType: number): number {
  if (valueType === Type.Boolean) return Type.BooleanBlock;
  if (valueType === Type.Number) return Type.NumberBlock;
  return valueType & (Type.Boolean | Type.Number) ? Type.ReporterBlock : Type.OtherBlock;
}

function reporterBlock(group: Group, from: number, scope: Scope): Bound<ReporterBlock> {
  const cursor = new Cursor(group, from);
  const { node, type } = finish(readExpression(cursor, scope, Type.Any, false), Type.Any, scope);
  if (!cursor.atEnd) fail('expected-bracket', cursor.peek());
  const span = spanning(group, group);
  return bound({ kind: 'reporter', value: node as Expression, agents: Agents.all, span }, blockType(type));
}

function lambda(group: Group, { inputs: words, from }: Header, scope: Scope): Bound<Lambda> {
  const inputs = words.map((word) => (word.kind === 'word' ? scope.declare(word) : fail('expected-input-name', word)));
  const { unborn } = scope;
  const commands = holdsCommands(group, from, scope);
  const body = (commands ? commandBlock : reporterBlock)(group, from, scope).node;
  scope.unborn = unborn;
  const text = printGroup(group, scope.printed);
  scope.printed.set(group, text);
  return bound({ kind: 'lambda', inputs, body, text, span: body.span }, commands ? Type.Command : Type.Reporter);
}

function literalList(group: Group, scope: Scope): Bound {
  const { value } = readLiteralAt(group.source, group.start, PLAIN_LISTS);
  scope.printed.set(group, printLiteral(value));
  return constant(value, spanning(group, group));
}

function interpret(group: Group, goal: number, scope: Scope): Bound {
  if (goal & Type.CodeBlock) {
    return bound(constant(tokensIn(group.items).map(textOf).join(' '), group).node, Type.CodeBlock);
  }
  const header = headerOf(group, scope);
  if (header) return lambda(group, header, scope);
  if (goal & Type.ReporterBlock) return reporterBlock(group, 0, scope);
  if (goal & Type.CommandBlock) return commandBlock(group, 0, scope);
  if (goal & Type.List) return literalList(group, scope);
  if (goal & (holdsCommands(group, 0, scope) ? Type.Command : Type.Reporter)) return lambda(group, NO_HEADER, scope);
  return fail('unexpected-block', group, goal);
}

/** Reads bracketed text as whichever of a block, a list and an anonymous procedure `goal` calls for. */
export function bindGroup(group: Group, goal: number, scope: Scope): Bound {
  const mark = scope.enter(group.open);
  const result = interpret(group, goal, scope);
  scope.leave(mark);
  return result;
}
