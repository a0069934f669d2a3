/** One line of a CSV file. A blank line has no cells, and empty cells at the end of a line are left off. */
export interface Row {
  /** Counted from 1. */
  readonly line: number;
  readonly cells: readonly string[];
}

/** What is wrong with a file that is being imported. */
export class ImportProblem extends Error {
  constructor(
    readonly reason: string,
    readonly line?: number,
  ) {
    super(line === undefined ? reason : `line ${line}: ${reason}`);
  }
}

/** NetLogo's exports quote every cell. */
export function csvCell(text: string): string {
  return `"${text.includes('"') ? text.replaceAll('"', '""') : text}"`;
}

/** A line of cells, without its line end. */
export function csvRow(texts: readonly string[]): string {
  return texts.map(csvCell).join(',');
}

/** The cells of one line, without padding. NetLogo escapes line breaks in values, so no cell spans two lines. */
export function splitRow(text: string, separator: string, line: number): Row {
  const cells: string[] = [];
  for (let at = 0; at < text.length; at++) {
    while (text[at] === ' ' || text[at] === '\u00a0') at++;
    let quoted = '';
    if (text[at] === '"') {
      let close = text.indexOf('"', at + 1);
      const first = close;
      while (close >= 0 && text[close + 1] === '"') close = text.indexOf('"', close + 2);
      if (close < 0) throw new ImportProblem(`Cell ${cells.length + 1} has no closing quotation mark.`, line);
      quoted = text.slice(at + 1, close);
      if (close !== first) quoted = quoted.replaceAll('""', '"');
      at = close + 1;
    }
    let end = text.indexOf(separator, at);
    if (end < 0) end = text.length;
    const bare = end > at ? text.slice(at, end).trim() : '';
    if (quoted && bare)
      throw new ImportProblem(`Cell ${cells.length + 1} has text after its closing quotation mark.`, line);
    cells.push(quoted || bare);
    at = end;
  }
  while (cells.at(-1) === '') cells.pop();
  return { line, cells };
}
