import moo from 'moo';
import { fail } from '../errors/compile-error.ts';
import type { Source, Span } from '../program/program.ts';
import { type Atom, CONSTANTS } from './constants.ts';

type Punctuation = '[' | ']' | '(' | ')' | '{' | '}' | ',';

export interface Token extends Span {
  /** An `extension` is a whole `{{...}}`. */
  readonly kind: 'word' | 'keyword' | 'constant' | 'extension' | 'eof' | Punctuation;
  /** A word or keyword in lower case. Empty for other tokens. */
  readonly name: string;
  /** A constant's value. */
  readonly value: Atom;
}

const KEYWORDS: ReadonlySet<string> = new Set([
  'to',
  'to-report',
  'end',
  'globals',
  'extensions',
  '__includes',
  'directed-link-breed',
  'undirected-link-breed',
]);

const ESCAPES: ReadonlyMap<string, string> = new Map(
  Object.entries({ n: '\n', r: '\r', t: '\t', '\\': '\\', '"': '"' }),
);

const LARGEST_EXACT_INTEGER = 2n ** 53n;

const RULES = moo.compile({
  // A no-break space is not a space to NetLogo.
  space: { match: /[^\S\u00a0\u2007\u202f]+/u, lineBreaks: true },
  comment: /;[^\r\n]*/u,
  number: /-?\.?[0-9][\p{L}0-9_.?=*!<>:#+/%$^'&-]*/u,
  word: /[\p{L}_.?=*!<>:#+/%$^'&-][\p{L}0-9_.?=*!<>:#+/%$^'&-]*/u,
  string: /"[^"\\\n]*(?:\\[^\n][^"\\\n]*)*"/u,
  extension: /\{\{/u,
  punctuation: /[[\](){},]/u,
  stray: /[^\n]/u,
}) as moo.Lexer & { clone(): moo.Lexer };

function numberValue(text: string, span: Span): number {
  if (!/^-?(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?$/i.test(text)) fail('illegal-number', span);
  const value = Number(text);
  if (!Number.isFinite(value)) fail('number-too-large', span);
  if (Math.abs(value) > Number.MAX_SAFE_INTEGER && !/[.e]/i.test(text)) {
    if (BigInt(text.replace('-', '')) > LARGEST_EXACT_INTEGER) fail('inexact-integer', span, text);
  }
  return value;
}

function stringValue(text: string, span: Span): string {
  return text.slice(1, -1).replace(/\\(.)/gs, (_, letter) => ESCAPES.get(letter) ?? fail('illegal-escape', span));
}

/** Reads tokens one at a time, so that a fault further on in a data file does not spoil the value before it. */
export class Scanner {
  /** Where the latest token ends. */
  offset = 0;
  private readonly lexer = RULES.clone();
  private readonly source: Source;
  /** The offset of the text that the lexer holds. */
  private base = 0;

  constructor(source: Source, offset = 0) {
    this.source = source;
    this.moveTo(offset);
  }

  next(): Token {
    for (let match = this.lexer.next(); match; match = this.lexer.next()) {
      const { type, text } = match;
      if (type === 'space' || type === 'comment') continue;
      const start = this.base + match.offset;
      const end = start + text.length;
      if (type === 'word') return this.word(text.toLowerCase(), start, end);
      if (type === 'punctuation') return this.token(text as Punctuation, start, end);
      if (type === 'extension') return this.extension(start);
      const span = { source: this.source, start, end };
      if (type === 'stray') fail(text === '"' ? 'unclosed-string' : 'illegal-character', span);
      return this.token('constant', start, end, '', (type === 'number' ? numberValue : stringValue)(text, span));
    }
    return this.token('eof', this.source.text.length, this.source.text.length);
  }

  private moveTo(offset: number): void {
    this.base = offset;
    this.lexer.reset(this.source.text.slice(offset));
  }

  private token(kind: Token['kind'], start: number, end: number, name = '', value: Atom = null): Token {
    this.offset = end;
    return { kind, name, value, source: this.source, start, end };
  }

  private word(name: string, start: number, end: number): Token {
    const value = CONSTANTS.get(name);
    if (value !== undefined) return this.token('constant', start, end, '', value);
    return this.token(KEYWORDS.has(name) || name.endsWith('-own') ? 'keyword' : 'word', start, end, name);
  }

  /** Braces nest inside an extension's literal, which no regular expression can follow. */
  private extension(start: number): Token {
    const marks = /"[^"\\\n]*(?:\\.[^"\\\n]*)*"?|[{}\r\n]|$/g;
    marks.lastIndex = start;
    let depth = 0;
    do {
      const mark = marks.exec(this.source.text)?.[0] ?? '';
      if (mark === '{') depth++;
      else if (mark === '}') depth--;
      else if (!mark.startsWith('"')) {
        fail('unclosed-extension-literal', this.token('extension', start, start + 2), mark ? 'line' : 'file');
      }
    } while (depth > 0);
    this.moveTo(marks.lastIndex);
    return this.token('extension', start, marks.lastIndex);
  }
}
