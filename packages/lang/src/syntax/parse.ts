import nearley from 'nearley';
import type { Source } from '../program/program.ts';
import { BODY_GRAMMAR, FILE_GRAMMAR } from './grammar.ts';
import { Terminals } from './terminals.ts';
import type { Body, FileSyntax, Item } from './tree.ts';

function parse<Result>(grammar: nearley.Grammar, terminals: Terminals): Result {
  const [result] = new nearley.Parser(grammar, { lexer: terminals }).feed('').results;
  if (terminals.fault) throw terminals.fault;
  return result ?? terminals.formatError();
}

/** The Code tab or an included file: declarations, then procedures. */
export function parseFile(source: Source): FileSyntax {
  return parse(FILE_GRAMMAR, new Terminals(source, 'file'));
}

/** Code that stands outside any procedure, as in a button. */
export function parseBody(source: Source): Body {
  const terminals = new Terminals(source, 'body');
  return { items: parse<Item[]>(BODY_GRAMMAR, terminals), close: terminals.upcoming };
}
