import type nearley from 'nearley';
import { fail } from '../errors/compile-error.ts';
import { MAX_CODE_DEPTH } from '../limits.ts';
import type { Source } from '../program/program.ts';
import type { Terminal } from './grammar.ts';
import { Scanner, type Token } from './lexer.ts';

const ENDS_RUN: ReadonlySet<Token['kind']> = new Set(['[', ']', 'keyword', 'eof']);

/** Hands a source to the grammar, and remembers enough of what went by to say why the grammar refused it. */
export class Terminals implements nearley.Lexer {
  /** The token that has not been handed over yet. */
  upcoming: Token;
  /** What cut the input short. It is kept, not thrown, because nearley would replace it with an error of its own. */
  fault: unknown;
  private readonly scanner: Scanner;
  private readonly start: 'file' | 'body';
  private current: Terminal | undefined;
  private previous: Terminal['type'] | undefined;
  private place: 'declarations' | 'procedure' | 'between-procedures';
  private depth = 0;
  /** The outermost open bracket, if it is in a procedure's body. */
  private openBlock: Token | undefined;

  constructor(source: Source, start: 'file' | 'body') {
    this.start = start;
    this.scanner = new Scanner(source);
    this.upcoming = this.scanner.next();
    this.place = start === 'file' ? 'declarations' : 'procedure';
  }

  next(): nearley.Token | undefined {
    try {
      if (this.current) this.accept(this.current);
      this.current = this.upcoming.kind === 'eof' ? undefined : this.read();
    } catch (fault) {
      this.fault = fault;
      return undefined;
    }
    // nearley's typings want a string as a token's value, but it only passes the value on.
    return this.current as nearley.Token | undefined;
  }

  /** nearley asks for this when no rule takes the current terminal. */
  formatError(): never {
    const token = this.current?.value[0] ?? this.upcoming;
    if (this.openBlock && token.name === 'end') fail('unclosed-bracket', this.openBlock);
    if (token.kind === 'keyword') fail('misplaced-keyword', token, token.name);
    if (this.openBlock && this.start === 'body') fail('unclosed-bracket', this.openBlock);
    return fail('expected-structure', token, this.expected());
  }

  reset(): void {}

  save(): nearley.LexerState {
    return {};
  }

  private expected(): string {
    if (this.previous === 'to') return 'identifier';
    if (this.previous === 'declare') return 'opening bracket';
    if (this.depth > 0 && !this.openBlock) return 'closing bracket';
    return { declarations: 'keyword', procedure: 'END', 'between-procedures': 'TO or TO-REPORT' }[this.place];
  }

  private take(): Token {
    const token = this.upcoming;
    this.upcoming = this.scanner.next();
    return token;
  }

  private read(): Terminal {
    const token = this.take();
    const type = this.typeOf(token);
    const value = [token];
    while (type === 'run' && !ENDS_RUN.has(this.upcoming.kind)) value.push(this.take());
    return { type, value };
  }

  private typeOf({ kind, name }: Token): Terminal['type'] {
    if (kind === '[' || kind === ']') return kind;
    if (kind === 'keyword') {
      if (name === 'to' || name === 'to-report') return 'to';
      return name === 'end' ? 'end' : 'declare';
    }
    if (kind === 'word' && this.previous === 'to') return 'name';
    // Elsewhere `breed` is a variable.
    const startsDeclaration = this.place === 'declarations' && this.depth === 0 && this.previous !== 'declare';
    return name === 'breed' && startsDeclaration ? 'declare' : 'run';
  }

  private accept({ type, value: [token] }: Terminal): void {
    if (type === 'to') this.place = 'procedure';
    else if (type === 'end') this.place = 'between-procedures';
    else if (type === '[') {
      if (this.depth === 0 && this.place === 'procedure' && this.previous !== 'name') this.openBlock = token;
      if (++this.depth > MAX_CODE_DEPTH) fail('too-deep', token, MAX_CODE_DEPTH);
    } else if (type === ']' && this.depth > 0 && --this.depth === 0) this.openBlock = undefined;
    this.previous = type;
  }
}
