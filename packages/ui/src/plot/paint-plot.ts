import type { PlotState, Rgba } from '@hubbub/protocol';
import type { SurfaceSize } from '../view/useSurface.ts';
import { axisTicks, type Tick } from './axis.ts';
import { arrangeLegend, type LegendEntry, SWATCH_ROOM } from './legend.ts';
import { isLightText, penColor } from './pen-color.ts';
import { type Paper, paintPen } from './pens.ts';
import { fitText } from './text.ts';

/** The computed styles that a plot inherits. */
export interface PlotTheme {
  readonly color: string;
  readonly fontFamily: string;
}

type Context = CanvasRenderingContext2D;

/** Canvases misdraw coordinates far outside them. */
const FAR = 1e6;
const MUTED = 0.74;

/** Paints the whole plot on a clear canvas, in the screen's pixels. */
export function paintPlot(context: Context, plot: PlotState, size: SurfaceSize, theme: PlotTheme): void {
  const { width, height, density } = size;
  const em = Math.min(12, Math.max(9.5, Math.min(width / 22, height / 15) / density)) * density;
  const dark = isLightText(theme.color);
  const inks = new Map<Rgba, string>();
  const ink = (color: Rgba): string => inks.get(color) ?? (inks.set(color, penColor(color, dark)).get(color) as string);
  const margin = 0.6 * em;
  context.save();
  context.fillStyle = theme.color;
  context.textBaseline = 'middle';
  context.textAlign = 'center';
  context.font = `600 ${1.1 * em}px ${theme.fontFamily}`;
  context.fillText(fitText(context, plot.name, width - 2 * margin), width / 2, 1.2 * em);
  context.font = `${em}px ${theme.fontFamily}`;

  const top = Math.round(2.5 * em);
  const pens = plot.legend ? plot.pens.filter((pen) => pen.inLegend) : [];
  const legend = arrangeLegend(context, pens, width - 2 * margin, height - top - margin, em);
  const bottom = Math.round(height - margin - legend.height - (plot.xLabel ? 2.4 : 1.3) * em);
  const yTicks = axisTicks(plot.yMin, plot.yMax, (bottom - top) / (2.4 * em));
  const tickWidth = Math.max(em, ...yTicks.map(({ text }) => context.measureText(text).width));
  // Rounding the gutter up keeps the plot from shifting with every digit of a growing range.
  const left = Math.round(margin + (plot.yLabel ? 1.3 * em : 0) + (Math.ceil((2 * tickWidth) / em) / 2 + 0.3) * em);
  const right = Math.round(width - 1.5 * margin - legend.width);
  if (right > left && bottom > top) {
    const [x, y] = [scale(plot.xMin, plot.xMax, left, right), scale(plot.yMin, plot.yMax, bottom, top)];
    const paper: Paper = { left, top, right, bottom, density, x, y, ink };
    const xTicks = axisTicks(plot.xMin, plot.xMax, (right - left) / (6 * em));
    paintGrid(context, paper, xTicks, yTicks);
    paintAxisText(context, paper, plot, xTicks, yTicks, em);
    paintPens(context, paper, plot);
  }
  if (legend.width > 0) context.translate(width - margin - legend.width, top - 0.5 * em);
  else
    context.translate(
      margin + centering(context, legend.entries, width - 2 * margin, em),
      height - 0.7 * margin - legend.height,
    );
  for (const entry of legend.entries) paintLegendEntry(context, entry, ink(entry.color), theme.color, em);
  context.restore();
}

function scale(min: number, max: number, from: number, to: number): (value: number) => number {
  const factor = max > min ? (to - from) / (max - min) : 0;
  return (value) => Math.min(FAR, Math.max(-FAR, from + (value - min) * factor));
}

function centering(context: Context, entries: readonly LegendEntry[], width: number, em: number): number {
  const used = Math.max(0, ...entries.map(({ x, text }) => x + SWATCH_ROOM * em + context.measureText(text).width));
  return Math.max(0, width - used) / 2;
}

function paintGrid(context: Context, paper: Paper, xTicks: readonly Tick[], yTicks: readonly Tick[]): void {
  const { left, top, right, bottom } = paper;
  const line = Math.max(1, Math.floor(paper.density));
  context.globalAlpha = 0.09;
  for (const { value } of xTicks) context.fillRect(Math.round(paper.x(value)), top, line, bottom - top);
  for (const { value } of yTicks) context.fillRect(left, Math.round(paper.y(value)), right - left, line);
  context.globalAlpha = 0.35;
  context.fillRect(left, top, line, bottom - top);
  context.fillRect(left, bottom, right - left + line, line);
}

function paintAxisText(
  context: Context,
  paper: Paper,
  plot: PlotState,
  xTicks: readonly Tick[],
  yTicks: readonly Tick[],
  em: number,
): void {
  const { left, top, right, bottom } = paper;
  context.globalAlpha = MUTED;
  context.textAlign = 'right';
  for (const { value, text } of yTicks) context.fillText(text, left - 0.4 * em, paper.y(value));
  context.textAlign = 'center';
  const taken: [from: number, to: number][] = [];
  for (const { value, text } of xTicks) {
    const half = context.measureText(text).width / 2;
    const x = Math.min(paper.x(value), right + 0.5 * em - half);
    if (taken.some(([from, to]) => x + half > from && x - half < to)) continue;
    taken.push([x - half - 0.4 * em, x + half + 0.4 * em]);
    context.fillText(text, x, bottom + 0.95 * em);
  }
  context.fillText(fitText(context, plot.xLabel, right - left), (left + right) / 2, bottom + 2.05 * em);
  context.save();
  context.translate(1.1 * em, (top + bottom) / 2);
  context.rotate(-Math.PI / 2);
  context.fillText(fitText(context, plot.yLabel, bottom - top + 2 * em), 0, 0);
  context.restore();
  context.globalAlpha = 1;
}

function paintPens(context: Context, paper: Paper, plot: PlotState): void {
  const { left, top, right, bottom } = paper;
  // A little slack lets a line along an edge of the range show whole.
  const slack = Math.ceil(1.5 * paper.density);
  context.save();
  context.beginPath();
  context.rect(left - slack, top - slack, right - left + 2 * slack, bottom - top + 2 * slack);
  context.clip();
  for (const pen of plot.pens) if (!pen.hidden) paintPen(context, paper, pen);
  context.restore();
}

function paintLegendEntry(
  context: Context,
  { x, y, text }: LegendEntry,
  swatch: string,
  color: string,
  em: number,
): void {
  context.fillStyle = swatch;
  context.beginPath();
  context.arc(x + 0.4 * em, y + 0.6 * em, 0.38 * em, 0, 2 * Math.PI);
  context.fill();
  context.fillStyle = color;
  context.textAlign = 'left';
  context.fillText(text, x + SWATCH_ROOM * em, y + 0.65 * em);
}
