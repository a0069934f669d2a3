import { csvCell, csvRow } from '../files/csv.ts';
import { dump } from '../values/dump.ts';
import type { Value } from '../values/value.ts';
import { PEN_MODES, type Pen, POINT_SIZE } from './pen.ts';
import { argbToNumber } from './pen-colors.ts';
import type { Plot } from './plot.ts';
import type { Plots } from './plots.ts';

const PLOT_COLUMNS = ['x min', 'x max', 'y min', 'y max', 'autoplot?', 'current pen', 'legend open?', 'number of pens'];
const PEN_COLUMNS = ['pen name', 'pen down?', 'mode', 'interval', 'color', 'x'];
const POINT_COLUMNS = ['x', 'y', 'color', 'pen down?'];

const dataRow = (values: readonly Value[]): string => csvRow(values.map((value) => dump(value, true)));

/** The lines of a world file's PLOTS section that follow its heading. */
export function plotsSection({ current, all }: Plots): string[] {
  return [csvCell(current?.name ?? ''), ...all.flatMap((plot) => [...plotLines(plot), ''])];
}

/** One plot as every export has it: its name and axes, its pens, and then their points side by side. */
export function plotLines({ name, x, y, pens, currentPen, legend }: Plot): string[] {
  const lines = [
    dataRow([name]),
    csvRow(PLOT_COLUMNS),
    dataRow([x.min, x.max, y.min, y.max, x.auto && y.auto, currentPen?.name ?? '', legend, pens.length]),
    '',
    csvRow(PEN_COLUMNS),
    ...pens.map((pen) =>
      dataRow([pen.name, pen.down, PEN_MODES.indexOf(pen.mode), pen.interval, argbToNumber(pen.color), pen.x]),
    ),
    '',
    pens.map((pen) => dataRow([pen.name])).join(',,,,'),
    csvRow(pens.flatMap(() => POINT_COLUMNS)),
  ];
  const longest = pens.reduce((most, pen) => Math.max(most, pen.pointCount), 0);
  for (let index = 0; index < longest; index++) lines.push(pens.map((pen) => pointCells(pen, index)).join(','));
  return lines;
}

function pointCells({ points, pointCount }: Pen, index: number): string {
  if (index >= pointCount) return ',,,';
  const at = index * POINT_SIZE;
  return dataRow([points[at], points[at + 1], argbToNumber(points[at + 2]), points[at + 3] === 1]);
}
