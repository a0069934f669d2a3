import type { Span } from '../program/program.ts';
import type { Token } from './lexer.ts';

/** Text in square brackets. Only the binder can tell whether it is a list, a block or an anonymous procedure. */
export interface Group extends Span {
  readonly kind: 'group';
  readonly open: Token;
  readonly items: readonly Item[];
  readonly close: Token;
}

export type Item = Token | Group;

/** A sequence of items, and the token that ends it. */
export interface Body {
  readonly items: readonly Item[];
  readonly close: Token;
}

/** `globals [...]`, `breed [...]` and the like. */
export interface DeclarationSyntax {
  readonly keyword: Token;
  readonly names: readonly Token[];
}

export interface ProcedureSyntax {
  readonly name: Token;
  readonly reports: boolean;
  readonly inputs: readonly Token[];
  readonly body: Body;
}

export interface FileSyntax {
  readonly declarations: readonly DeclarationSyntax[];
  readonly procedures: readonly ProcedureSyntax[];
}

export function tokensIn(items: readonly Item[]): Token[] {
  return items.flatMap((item) => (item.kind === 'group' ? [item.open, ...tokensIn(item.items), item.close] : item));
}
