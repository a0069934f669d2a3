import nearley from 'nearley';
import { fail } from '../errors/compile-error.ts';
import type { Token } from './lexer.ts';
import type { DeclarationSyntax, FileSyntax, Group, Item, ProcedureSyntax } from './tree.ts';

/** What the grammar reads. A `run` is all the tokens up to the next bracket or keyword, which keeps the chart small. */
export interface Terminal {
  readonly type: 'declare' | 'to' | 'name' | 'end' | '[' | ']' | 'run';
  readonly value: readonly Token[];
}

const terminal = (type: Terminal['type']): { type: string } => ({ type });

function rule<Parts extends unknown[]>(
  name: string,
  symbols: unknown[],
  build: (...parts: Parts) => unknown,
): nearley.ParserRule {
  return { name, symbols, postprocess: (parts) => build(...(parts as Parts)) };
}

const empty = (name: string): nearley.ParserRule => rule(name, [], () => []);

/** The grammar is unambiguous, so each list has one reader and can grow in place. */
function append<T>(list: T[], item: T): T[] {
  list.push(item);
  return list;
}

function appendTokens(list: Item[], { value }: Terminal): Item[] {
  for (const token of value) list.push(token);
  return list;
}

function group({ value: [open] }: Terminal, items: Item[], { value: [close] }: Terminal): Group {
  return { kind: 'group', source: open.source, start: open.start, end: close.end, open, items, close };
}

function namesIn({ items }: Group): Token[] {
  return items.map((item) =>
    item.kind === 'word' || item.kind === 'constant' ? item : fail('expected-structure', item, 'closing bracket'),
  );
}

function declaration({ value: [keyword] }: Terminal, names: Group): DeclarationSyntax {
  return { keyword, names: namesIn(names) };
}

function procedure(to: Terminal, name: Terminal, items: Item[], end: Terminal): ProcedureSyntax {
  const inputs = items[0]?.kind === 'group' ? items[0] : undefined;
  return {
    name: name.value[0],
    reports: to.value[0].name === 'to-report',
    inputs: inputs ? namesIn(inputs) : [],
    body: { items: inputs ? items.slice(1) : items, close: end.value[0] },
  };
}

/**
 * Every list is left-recursive, which an Earley parser reads in linear time. Parentheses and a stray closing bracket
 * pass through as items, because what they mean, and which error they earn, depends on the words around them.
 */
const RULES: nearley.ParserRule[] = [
  rule(
    'file',
    ['declarations', 'procedures'],
    (declarations: DeclarationSyntax[], procedures: ProcedureSyntax[]): FileSyntax => ({ declarations, procedures }),
  ),

  empty('declarations'),
  rule('declarations', ['declarations', 'declaration'], append),
  rule('declaration', [terminal('declare'), 'group'], declaration),

  empty('procedures'),
  rule('procedures', ['procedures', 'procedure'], append),
  rule('procedure', [terminal('to'), terminal('name'), 'body', terminal('end')], procedure),

  empty('body'),
  rule('body', ['body', terminal('run')], appendTokens),
  rule('body', ['body', terminal(']')], appendTokens),
  rule('body', ['body', 'group'], append),

  rule('group', [terminal('['), 'items', terminal(']')], group),
  empty('items'),
  rule('items', ['items', terminal('run')], appendTokens),
  rule('items', ['items', 'group'], append),
];

export const FILE_GRAMMAR = nearley.Grammar.fromCompiled({ ParserRules: RULES, ParserStart: 'file' });
export const BODY_GRAMMAR = nearley.Grammar.fromCompiled({ ParserRules: RULES, ParserStart: 'body' });
