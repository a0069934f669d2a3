import type { PenState, PlotState } from '../plot-state.ts';
import { rgbaFromArgb } from '../scene.ts';
import { type ByteReader, ByteWriter } from './bytes.ts';
import { Section } from './section.ts';

type PenStyle = Readonly<Omit<PenState, 'points'>>;
type PlotAxes = Readonly<Omit<PlotState, 'pens' | 'revision' | 'name'>>;

/** For each point: x, y, its ARGB colour, and 1 if the pen was down or else 0. */
type FlatPoints = ArrayLike<number> & { readonly buffer?: ArrayBufferLike };
const POINT_SIZE = 4;

/** A plot as it is now. Points already in a pen's array, or in its buffer, never change: a reset pen has a new one. */
export interface PlotSource extends PlotAxes {
  readonly pens: readonly (PenStyle & { readonly points: FlatPoints })[];
}

interface SentPen {
  readonly points: FlatPoints;
  readonly count: number;
}

// A point is a byte of these bits, then x and y, then its colour if that differs from the point before.
const DOWN = 1;
const NEW_COLOR = 2;
const WHOLE_X = 4;
const WHOLE_Y = 8;

const scratch = new ByteWriter();

/**
 * Remembers one plot as it was last sent. A change is its axes and pens as JSON (empty if they are the same), then for
 * each pen how many of its points stay, how many are added, and those points. Pass a change to `writePlot`.
 */
export class PlotEncoder {
  private styleJson = '';
  private pens: readonly SentPen[] = [];

  /** Undefined when nothing has changed. */
  update(plot: PlotSource): Uint8Array | undefined {
    const styleJson = JSON.stringify(styleOf(plot));
    const restyled = styleJson !== this.styleJson;
    const old = this.pens;
    const kept = plot.pens.map(({ points }, index) => (old[index] ? countKept(old[index], points) : 0));
    this.styleJson = styleJson;
    this.pens = plot.pens.map(({ points }) => ({ points, count: points.length / POINT_SIZE }));
    if (!restyled && this.pens.every(({ count }, index) => count === kept[index] && count === old[index].count)) {
      return undefined;
    }
    return this.encode(restyled ? styleJson : '', kept);
  }

  /** Undefined before the first update. */
  keyframe(): Uint8Array | undefined {
    return this.styleJson === '' ? undefined : this.encode(this.styleJson, []);
  }

  private encode(styleJson: string, kept: readonly number[]): Uint8Array {
    scratch.text(styleJson);
    this.pens.forEach((pen, index) => {
      writePoints(scratch, pen, kept[index] ?? 0);
    });
    return scratch.take();
  }
}

function styleOf({ xLabel, yLabel, xMin, xMax, yMin, yMax, legend, pens }: PlotSource): [PlotAxes, PenStyle[]] {
  return [
    { xLabel, yLabel, xMin, xMax, yMin, yMax, legend },
    pens.map(({ name, color, mode, interval, inLegend, hidden }) => ({
      name,
      color,
      mode,
      interval,
      inLegend,
      hidden,
    })),
  ];
}

/** A histogram is redrawn on every tick, mostly with the same bars, so a new array is compared point by point. */
function countKept(sent: SentPen, points: FlatPoints): number {
  const limit = Math.min(sent.count * POINT_SIZE, points.length);
  let same = (sent.points.buffer ?? sent.points) === (points.buffer ?? points) ? limit : 0;
  while (same < limit && sent.points[same] === points[same]) same++;
  return Math.floor(same / POINT_SIZE);
}

function writePoints(writer: ByteWriter, { points, count }: SentPen, kept: number): void {
  writer.uint(kept);
  writer.uint(count - kept);
  for (let at = kept * POINT_SIZE; at < count * POINT_SIZE; at += POINT_SIZE) {
    const [x, y, color, down] = [points[at], points[at + 1], points[at + 2], points[at + 3]];
    const newColor = at === 0 || color !== points[at + 2 - POINT_SIZE];
    const [wholeX, wholeY] = [(x | 0) === x, (y | 0) === y];
    writer.byte((down ? DOWN : 0) | (newColor ? NEW_COLOR : 0) | (wholeX ? WHOLE_X : 0) | (wholeY ? WHOLE_Y : 0));
    if (wholeX) writer.int(x);
    else writer.float64(x);
    if (wholeY) writer.int(y);
    else writer.float64(y);
    if (newColor) writer.uint32(rgbaFromArgb(color));
  }
}

/** Addresses a change to a widget. One plot has different indexes on the teacher's and the students' screens. */
export function writePlot(writer: ByteWriter, widget: number, change: Uint8Array | undefined): void {
  if (change === undefined) return;
  writer.byte(Section.plot);
  writer.uint(widget);
  writer.raw(change);
}

export function readPlot(reader: ByteReader, plots: ReadonlyMap<number, PlotState>): void {
  const plot = plots.get(reader.uint());
  if (plot === undefined) throw new RangeError('The frame names a plot that this screen lacks.');
  const styleJson = reader.text();
  if (styleJson !== '') {
    const [axes, styles]: [PlotAxes, PenStyle[]] = JSON.parse(styleJson);
    const pens = styles.map((style, index) => ({ ...style, points: plot.pens[index]?.points ?? [] }));
    Object.assign(plot, axes, { pens });
  }
  for (const pen of plot.pens) {
    const kept = reader.uint();
    if (kept < pen.points.length) pen.points = pen.points.slice(0, kept);
    const { points } = pen;
    for (let added = reader.uint(); added > 0; added--) {
      const bits = reader.byte();
      const x = bits & WHOLE_X ? reader.int() : reader.float64();
      const y = bits & WHOLE_Y ? reader.int() : reader.float64();
      const color = bits & NEW_COLOR ? reader.uint32() : points[points.length - 1].color;
      points.push({ x, y, color, down: (bits & DOWN) !== 0 });
    }
  }
  plot.revision++;
}
