import { csvCell, ImportProblem, type Row } from '../files/csv.ts';
import { dump } from '../values/dump.ts';
import type { CellReader } from './cells.ts';

/** A line holds two pieces of the text of this length, as one string with a comma between them. */
const PIECE = 10_000;

export function outputLines(text: string): string[] {
  const lines: string[] = [];
  for (let at = 0; at < text.length; at += 2 * PIECE) {
    const [first, second] = [text.slice(at, at + PIECE), text.slice(at + PIECE, at + 2 * PIECE)];
    lines.push(csvCell(dump(second ? `${first},${second}` : first, true)));
  }
  return lines;
}

export function readOutput(rows: readonly Row[], read: CellReader): string {
  const pieces = rows.map(({ cells, line }) => {
    const text = read(cells.join(''), line);
    if (typeof text !== 'string') throw new ImportProblem("The output area's text must be a string.", line);
    return text[PIECE] === ',' ? text.slice(0, PIECE) + text.slice(PIECE + 1) : text;
  });
  return pieces.join('');
}
