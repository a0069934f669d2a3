import { ImportProblem, type Row, splitRow } from '../files/csv.ts';

/** A world file's sections, in the order that it must have them. */
const SECTIONS = [
  'RANDOM STATE',
  'GLOBALS',
  'TURTLES',
  'PATCHES',
  'LINKS',
  'DRAWING',
  'OUTPUT',
  'PLOTS',
  'EXTENSIONS',
] as const;

export type SectionName = (typeof SECTIONS)[number];

export interface Section {
  /** The line of its heading. */
  readonly line: number;
  /** Blank rows are kept only in `PLOTS` and `EXTENSIONS`, where they end a block. */
  readonly rows: Row[];
}

const HEADING = new RegExp(`^[\\s"]*(${SECTIONS.join('|').replace(' ', '\\s')})[\\s",;|]*$`, 'i');
/** How the generator's state starts. */
const RANDOM_STATE = /^[\s"]*0\s0\s-1727483681\s/;
const DECIMAL_COMMA = /^-?\d+,\d+(e[-+]?\d+)?$/i;

const headingOf = (line: string): SectionName | undefined =>
  HEADING.exec(line)?.[1].toUpperCase().replace(/\s/, ' ') as SectionName | undefined;

/** A spreadsheet saves with its country's separator. The names of the globals show which that is. */
function separatorOf(lines: readonly string[], globals: number): string {
  const names = lines.slice(globals + 1, globals + 20).find((line) => /[a-z]/i.test(line));
  return names?.match(/[,;\t|]/)?.[0] ?? ',';
}

/** Splits a world file, as NetLogo wrote it or as a spreadsheet saved it again. */
export function readSections(text: string): Map<SectionName, Section> {
  const lines = text.split(/\r{0,2}\n|\r/);
  const globals = lines.findIndex((line) => headingOf(line) === 'GLOBALS');
  if (globals < 0) throw new ImportProblem('It has no GLOBALS section, so it is not a file that export-world wrote.');
  const separator = separatorOf(lines, globals);
  const sections = new Map<SectionName, Section>();
  let current: SectionName | undefined;
  let rows: Row[] | undefined;

  for (let index = 0; index < lines.length; index++) {
    const line = index + 1;
    let heading = current === 'EXTENSIONS' ? undefined : headingOf(lines[index]);
    // The model's name, on the second line, and the current plot's name can both look like headings.
    if (line === 2 && heading !== 'RANDOM STATE' && heading !== 'GLOBALS') heading = undefined;
    if (current === 'PLOTS' && !lines[index].includes('EXTENSIONS')) heading = undefined;
    if (heading) {
      if (current && SECTIONS.indexOf(heading) <= SECTIONS.indexOf(current)) {
        throw new ImportProblem(`The sections are in the wrong order: ${heading} cannot come after ${current}.`, line);
      }
      current = heading;
      rows = [];
      sections.set(heading, { line, rows });
    } else if (!current && RANDOM_STATE.test(lines[index])) {
      throw new ImportProblem('The line before this one must be the heading RANDOM STATE.', line);
    } else if (rows) {
      const row = splitRow(lines[index], separator, line);
      if (row.cells.length === 0 && current !== 'PLOTS' && current !== 'EXTENSIONS') continue;
      rows.push(separator === ',' ? row : withDecimalPoints(row));
    }
  }
  return sections;
}

function withDecimalPoints({ line, cells }: Row): Row {
  return { line, cells: cells.map((cell) => (DECIMAL_COMMA.test(cell) ? cell.replace(',', '.') : cell)) };
}
