/** A word, number or string. `word` is in lower case. */
export interface Leaf {
  readonly word: string;
  readonly start: number;
  readonly end: number;
}

/** Text in brackets or parentheses. `word` is the one that opens it. */
export interface Group extends Leaf {
  readonly children: readonly Piece[];
}

export type Piece = Leaf | Group;

const MAX_DEPTH = 200;

/**
 * Code as nested words, without its comments. Unlike the compiler's parser this takes any text, since code with a
 * mistake in it must still convert, to be mended afterwards.
 */
export function outline(code: string): Piece[] {
  const top: Piece[] = [];
  const open: { word: string; start: number; end: number; children: Piece[] }[] = [];
  for (const { 0: text, index: start } of code.matchAll(/;.*|"[^"\\\n]*(?:\\.[^"\\\n]*)*"?|[^\s()[\]{},;"]+|\S/g)) {
    const siblings = open.at(-1)?.children ?? top;
    const end = start + text.length;
    if ((text === '[' || text === '(') && open.length < MAX_DEPTH) {
      const group = { word: text, start, end: code.length, children: [] };
      siblings.push(group);
      open.push(group);
    } else if (text === ']' || text === ')') {
      const closed = open.pop();
      if (closed) closed.end = end;
    } else if (text[0] !== ';') {
      siblings.push({ word: text.toLowerCase(), start, end });
    }
  }
  return top;
}

export function isBlock(piece: Piece | undefined): piece is Group {
  return piece?.word === '[' && 'children' in piece;
}
