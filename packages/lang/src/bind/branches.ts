import { fail } from '../errors/compile-error.ts';
import { Agents, Type } from '../primitives/types.ts';
import type { Argument, Expression } from '../program/program.ts';
import type { Token } from '../syntax/lexer.ts';
import { settle } from './inputs.ts';
import type { Operand } from './operands.ts';
import type { Scope } from './scope.ts';

/**
 * Finishes a repeated input of `ifelse` or `ifelse-value`. It is `declared` as a condition or a block, and its place
 * makes it one of the two, `goal`. `ifelse-value` takes either form in either place, so brackets are added or dropped.
 */
export function settleBranch(word: Token, operand: Operand, goal: number, declared: number, scope: Scope): Argument {
  const { node, type, extent } = settle(word, operand, declared, scope);
  if (type & goal) return node;
  if (node.kind === 'commands') fail('block-as-condition', extent, word.name);
  if (goal === Type.CommandBlock) fail('value-as-branch', extent, word.name, type & ~Type.Reference);
  if (node.kind === 'reporter') return node.value;
  return { kind: 'reporter', value: node as Expression, agents: Agents.all, span: extent };
}
