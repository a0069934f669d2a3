import { HUES } from '@hubbub/protocol';
import { List } from '../values/list.ts';
import type { Value } from '../values/value.ts';

/** Text that is no value. `position` is where the faulty word starts. */
export class BadValue extends Error {
  constructor(
    message: string,
    readonly position: number,
  ) {
    super(message);
  }
}

/** Gives the agent or agentset that `{head items...}` stands for, or else says what is wrong with it. */
export type AgentLiterals = (head: string, items: readonly Value[], refuse: (message: string) => never) => Value;

export const CONSTANTS = new Map<string, Value>([
  ...Object.entries({ true: true, false: false, nobody: null, e: Math.E, pi: Math.PI, black: 0, white: 9.9, grey: 5 }),
  ...HUES.map(({ name }, index): [string, Value] => [name, 10 * index + 5]),
]);
const ESCAPES = new Map(Object.entries({ n: '\n', r: '\r', t: '\t', '"': '"', '\\': '\\' }));
const CLOSERS = new Map(Object.entries({ '[': ']', '(': ')', '{': '}' }));

const SPACE = /\s*/y;
const COMMENT = /;[^\r\n]*/y;
const WORD = /[\p{L}\p{Nd}_.?=*!<>:#+/%$^'&-]*/uy;
const PLAIN_TEXT = /[^"\\\r\n]*/y;
const NUMBER = /^-?(\d+\.?\d*|\.\d+)(e[-+]?\d+)?$/i;

interface Opening {
  readonly bracket: string;
  readonly position: number;
  /** The word after a brace. */
  readonly head: string;
  readonly items: Value[];
}

/** Reads values one after another from a data file or a cell, without looking at the text beyond them. */
export class ValueReader {
  position = 0;

  constructor(
    readonly text: string,
    private readonly agents: AgentLiterals,
  ) {}

  get atEnd(): boolean {
    return this.position >= this.text.length;
  }

  /** Reads one value, and the white space after it. Throws `BadValue`. */
  read(): Value {
    const open: Opening[] = [];
    for (;;) {
      do this.take(SPACE);
      while (this.text[this.position] === ';' && this.take(COMMENT));
      const { position } = this;
      const character = this.text[position];
      const inner = open.at(-1);
      let value: Value;
      if (inner && character === CLOSERS.get(inner.bracket)) {
        this.position++;
        open.pop();
        value = this.closed(inner);
      } else if (inner?.bracket === '(' && inner.items.length > 0) {
        throw new BadValue('Expected a closing parenthesis.', position);
      } else if (inner && this.atEnd && inner.bracket !== '(') {
        throw new BadValue(
          inner.bracket === '[' ? 'No closing bracket for this open bracket.' : 'Expected closing brace.',
          inner.position,
        );
      } else if (CLOSERS.has(character)) {
        open.push(this.opening(character));
        continue;
      } else {
        value = character === '"' ? this.string() : this.word();
      }
      if (open.length === 0) {
        this.take(SPACE);
        return value;
      }
      open[open.length - 1].items.push(value);
    }
  }

  private take(pattern: RegExp): string {
    const start = this.position;
    pattern.lastIndex = start;
    if (pattern.test(this.text)) this.position = pattern.lastIndex;
    return this.text.slice(start, this.position);
  }

  private nextWord(): string {
    this.take(SPACE);
    return this.take(WORD);
  }

  private opening(bracket: string): Opening {
    const position = this.position++;
    if (bracket !== '{') return { bracket, position, head: '', items: [] };
    if (this.text[this.position] === '{') throw new BadValue("An extension's value cannot be read here.", position);
    const head = this.nextWord().toLowerCase();
    return { bracket, position, head, items: head === 'breed' ? [this.nextWord().toLowerCase()] : [] };
  }

  private closed({ bracket, position, head, items }: Opening): Value {
    const refuse = (message: string): never => {
      throw new BadValue(message, position);
    };
    if (bracket === '[') return List.of(items);
    if (bracket === '{') return this.agents(head, items, refuse);
    return items.length > 0 ? items[0] : refuse('Expected a literal value.');
  }

  private string(): string {
    const start = this.position++;
    for (let text = ''; ; ) {
      text += this.take(PLAIN_TEXT);
      const stop = this.text[this.position++];
      if (stop === '"') return text;
      if (stop !== '\\') throw new BadValue('Closing double quote is missing', start);
      const escaped = ESCAPES.get(this.text[this.position++]);
      if (escaped === undefined) throw new BadValue('Illegal character after backslash', start);
      text += escaped;
    }
  }

  private word(): Value {
    const start = this.position;
    const word = this.take(WORD);
    if (NUMBER.test(word)) {
      const number = Number(word);
      if (Math.abs(number) >= 2 ** 53 && /^-?\d+$/.test(word) && !/^-?0*9007199254740992$/.test(word)) {
        throw new BadValue(`${word} is too large to be represented exactly as an integer in NetLogo`, start);
      }
      if (!Number.isFinite(number)) throw new BadValue('Number too large', start);
      return number;
    }
    const constant = CONSTANTS.get(word.toLowerCase());
    if (constant !== undefined) return constant;
    throw new BadValue(/^-?\.?\d/.test(word) ? 'Illegal number format' : 'Expected a literal value.', start);
  }
}
