import { ImportProblem, type Row } from '../files/csv.ts';
import { CONSTANTS } from '../files/value-reader.ts';
import { PEN_MODES, type Pen } from './pen.ts';
import { numberToArgb } from './pen-colors.ts';
import type { Plot } from './plot.ts';
import type { Plots } from './plots.ts';

const POINT_CELLS = 4;
const UNESCAPED: Readonly<Record<string, string>> = { n: '\n', t: '\t', r: '\r' };

interface SavedPen extends Pick<Pen, 'name' | 'down' | 'mode' | 'interval' | 'color' | 'x'> {
  readonly points: number[];
}

interface SavedPlot extends Pick<Plot, 'name' | 'x' | 'y' | 'legend'> {
  readonly currentPen: string;
  readonly pens: readonly SavedPen[];
}

export interface SavedPlots {
  readonly current: string;
  readonly plots: readonly SavedPlot[];
}

/** Reads the rows of a world file's PLOTS section, blank ones included. Throws `ImportProblem`, and changes nothing. */
export function readPlots(rows: readonly Row[]): SavedPlots {
  const cursor = new Cursor(rows.slice(1));
  const plots: SavedPlot[] = [];
  while (cursor.skipBlanks()) plots.push(readPlot(cursor));
  return { current: rows[0]?.cells[0] ?? '', plots };
}

/** Plots that the model lacks are passed over, and pens that it lacks become temporary ones. */
export function restorePlots(plots: Plots, saved: SavedPlots): void {
  plots.current = plots.find(saved.current) ?? plots.current;
  const waiting = [...plots.all];
  for (const { name, x, y, legend, pens, currentPen } of saved.plots) {
    const index = waiting.findIndex((plot) => plot.name.toLowerCase() === name.toLowerCase());
    if (index < 0) continue;
    const [plot] = waiting.splice(index, 1);
    plot.clear();
    Object.assign(plot.x, x);
    Object.assign(plot.y, y);
    plot.legend = legend;
    pens.forEach(({ name: penName, points, ...state }, position) => {
      // By position first, since two pens may share a name.
      const pen = plot.pens[position]?.name === penName ? plot.pens[position] : plot.ensurePen(penName);
      Object.assign(pen, state).restore(points);
    });
    plot.currentPen = plot.findPen(currentPen) ?? plot.currentPen;
  }
}

function readPlot(cursor: Cursor): SavedPlot {
  const name = text(cursor.nextFilled(), 0);
  const settings = cursor.afterHeader();
  const auto = flag(settings, 4);
  const pens: SavedPen[] = [];
  cursor.nextFilled();
  for (let left = number(settings, 7); left > 0; left--) pens.push(readPen(cursor.nextFilled()));
  if (pens.length > 0) {
    cursor.afterHeader();
    for (let row = cursor.next(); row?.cells.length; row = cursor.next()) readPoints(row, pens);
  }
  return {
    name,
    x: { min: number(settings, 0), max: number(settings, 1), auto },
    y: { min: number(settings, 2), max: number(settings, 3), auto },
    currentPen: text(settings, 5),
    legend: flag(settings, 6),
    pens,
  };
}

function readPen(row: Row): SavedPen {
  return {
    name: text(row, 0),
    down: flag(row, 1),
    mode: PEN_MODES[number(row, 2)] ?? unfit(row, 2, '0, 1 or 2'),
    interval: number(row, 3),
    color: numberToArgb(number(row, 4)),
    x: number(row, 5),
    points: [],
  };
}

function readPoints(row: Row, pens: readonly SavedPen[]): void {
  pens.forEach(({ points }, index) => {
    const at = index * POINT_CELLS;
    if (!row.cells[at]) return;
    points.push(number(row, at), number(row, at + 1), numberToArgb(number(row, at + 2)), flag(row, at + 3) ? 1 : 0);
  });
}

function text(row: Row, column: number): string {
  const cell = row.cells[column] ?? '';
  return /^".*"$/s.test(cell) ? cell.slice(1, -1).replace(/\\(.)/g, (_, c: string) => UNESCAPED[c] ?? c) : cell;
}

function number(row: Row, column: number): number {
  const cell = row.cells[column] || 'empty';
  // Old files name a pen's colour.
  const value = CONSTANTS.get(cell.toLowerCase()) ?? Number(cell);
  return typeof value === 'number' && Number.isFinite(value) ? value : unfit(row, column, 'a number');
}

function flag(row: Row, column: number): boolean {
  const cell = row.cells[column]?.toLowerCase();
  return cell === 'true' || cell === 'false' ? cell === 'true' : unfit(row, column, 'true or false');
}

function unfit(row: Row, column: number, wanted: string): never {
  throw new ImportProblem(`Cell ${column + 1} of a plot must be ${wanted}.`, row.line);
}

class Cursor {
  private at = 0;

  constructor(private readonly rows: readonly Row[]) {}

  next(): Row | undefined {
    return this.rows[this.at++];
  }

  /** False at the end. */
  skipBlanks(): boolean {
    while (this.rows[this.at]?.cells.length === 0) this.at++;
    return this.at < this.rows.length;
  }

  nextFilled(): Row {
    if (!this.skipBlanks()) throw new ImportProblem('It ends in the middle of a plot.', this.rows.at(-1)?.line);
    return this.rows[this.at++];
  }

  /** Takes two rows, and gives the second. */
  afterHeader(): Row {
    this.nextFilled();
    return this.nextFilled();
  }
}
