import type { ModelFileError } from '../errors.ts';
import { unescapeText } from '../escapes.ts';
import type { FileText, Place } from '../file-text.ts';

export interface Line {
  readonly text: string;
  /** Offset in the file. */
  readonly start: number;
}

/** Consecutive lines that describe one thing, a field to a line. Older releases wrote fewer of the last fields. */
export class Block {
  constructor(
    readonly file: FileText,
    readonly lines: readonly Line[],
    /** What the lines describe, for an error. */
    readonly what: string,
  ) {}

  private start(index: number): number {
    return (this.lines[index] ?? this.lines[0]).start;
  }

  damaged(index: number, problem: string): ModelFileError {
    return this.file.damaged(this.start(index), problem);
  }

  /** A line without the spaces around it. */
  word(index: number, fallback?: string): string {
    const text = this.lines[index]?.text.trim() ?? fallback;
    if (text === undefined) throw this.damaged(index, `${this.what} ends too soon`);
    return text;
  }

  /** A line, in which `NIL` stands for no text. */
  text(index: number): string {
    return this.word(index, 'NIL') === 'NIL' ? '' : this.lines[index].text;
  }

  escaped(index: number): string {
    return unescapeText(this.text(index));
  }

  number(index: number, fallback?: number): number {
    if (index >= this.lines.length && fallback !== undefined) return fallback;
    return this.file.number(this.word(index), this.start(index), `a field of ${this.what}`);
  }

  /** A line that is noted as the code that has this path in the model. */
  code(index: number, path: string, quoting: Place['quoting']): string {
    this.file.places.set(path, { start: this.start(index), quoting });
    return quoting === 'none' ? this.text(index) : this.escaped(index);
  }
}

export function splitLines(text: string, start: number): Line[] {
  let next = start;
  return text.split('\n').map((line) => {
    next += line.length + 1;
    return { text: line, start: next - line.length - 1 };
  });
}

export function isBlank(line: Line | undefined): boolean {
  return line === undefined || line.text.trim() === '';
}

/** Cuts lines into groups that each begin where `starts` says, without their trailing blank lines. */
export function groupLines(lines: readonly Line[], starts: (index: number) => boolean): Line[][] {
  const groups: Line[][] = [];
  lines.forEach((line, index) => {
    if (!isBlank(line) && (groups.length === 0 || starts(index))) groups.push([]);
    groups.at(-1)?.push(line);
  });
  for (const group of groups) while (isBlank(group.at(-1))) group.pop();
  return groups;
}

/** A line's words and string literals. A literal's `text` is its value, and its `start` is inside the quotes. */
export function splitFields(line: Line): (Line & { readonly quoted: boolean })[] {
  const fields: (Line & { quoted: boolean })[] = [];
  const { text } = line;
  for (let at = 0; at < text.length; at++) {
    if (text[at] === ' ' || text[at] === '\t') continue;
    const quoted = text[at] === '"';
    const start = quoted ? ++at : at;
    if (quoted) while (at < text.length && text[at] !== '"') at += text[at] === '\\' ? 2 : 1;
    else while (at < text.length && text[at] !== ' ' && text[at] !== '\t') at++;
    const field = text.slice(start, at);
    fields.push({ text: quoted ? unescapeText(field) : field, start: line.start + start, quoted });
  }
  return fields;
}
