import type { Literal } from '@hubbub/protocol';
import type { ReporterName } from '../primitives/index.ts';
import { Type } from '../primitives/types.ts';
import type { Argument, Expression, PrimitiveUse, ProcedureCall, Span } from '../program/program.ts';
import type { Token } from '../syntax/lexer.ts';
import type { Group } from '../syntax/tree.ts';
import type { Callable } from './meanings.ts';

/** A finished input, with the `Type` mask of what it may give and all the text that it covers. */
export interface Bound<Node extends Argument = Argument> {
  readonly kind: 'bound';
  readonly node: Node;
  readonly type: number;
  readonly extent: Span;
}

/** An input as it is first read. A group, or a bare name used as an anonymous procedure, waits for its taker. */
export type Operand =
  | Bound
  | { readonly kind: 'group'; readonly group: Group; readonly extent: Span }
  | { readonly kind: 'concise'; readonly word: Token; readonly callable: Callable; readonly extent: Span };

export function bound<Node extends Argument>(node: Node, type: number, extent: Span = node.span): Bound<Node> {
  return { kind: 'bound', node, type, extent };
}

/** `nobody` may stand anywhere, and fails only when it is used. */
function literalType(value: Literal): number {
  if (value === null) return Type.Any;
  if (typeof value === 'number') return Type.Number;
  if (typeof value === 'string') return Type.String;
  return typeof value === 'boolean' ? Type.Boolean : Type.List;
}

export function constant(value: Literal, span: Span): Bound<Expression> {
  return bound({ kind: 'constant', value, span }, literalType(value));
}

/** The caller says by `Name` whether `callable` is a command or a reporter. */
export function applied<Name = ReporterName>(
  callable: Callable,
  args: readonly Argument[],
  span: Span,
): PrimitiveUse<Name> | ProcedureCall {
  if (callable.kind === 'procedure') {
    return { kind: 'call', procedure: callable.procedure, args: args as readonly Expression[], span };
  }
  const name = callable.name as Name;
  return callable.breed
    ? { kind: 'primitive', name, breed: callable.breed, args, span }
    : { kind: 'primitive', name, args, span };
}
