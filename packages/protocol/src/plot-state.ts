import type { Rgba } from './colors.ts';
import { rgbaFromArgb } from './scene.ts';
import type { PenMode, PlotWidget } from './widgets.ts';

export interface PlotPoint {
  readonly x: number;
  readonly y: number;
  readonly color: Rgba;
  /** False when the pen was up: nothing is drawn for the point, but a line goes on from it. */
  readonly down: boolean;
}

export interface PenState {
  readonly name: string;
  /** The pen's present colour, which the legend shows. */
  color: Rgba;
  /** Applies to all of the pen's points. A histogram is its bars' points. */
  mode: PenMode;
  /** The width of a bar. */
  interval: number;
  inLegend: boolean;
  hidden: boolean;
  /** In the order plotted. Append in place, but give a pen that was reset a new array. */
  points: PlotPoint[];
}

/** All that a plot draws. Its producer changes it in place. */
export interface PlotState {
  readonly name: string;
  xLabel: string;
  yLabel: string;
  xMin: number;
  xMax: number;
  yMin: number;
  yMax: number;
  legend: boolean;
  /** In draw order, temporary pens included. */
  pens: PenState[];
  /** Changes whenever anything else here does. */
  revision: number;
}

/** The plot as its widget defines it, with no points. */
export function createPlotState(widget: PlotWidget): PlotState {
  const { display: name, xLabel, yLabel, xMin, xMax, yMin, yMax, legend } = widget;
  const pens = widget.pens.map(({ name, color, mode, interval, inLegend }) => ({
    name,
    color: rgbaFromArgb(color),
    mode,
    interval,
    inLegend,
    hidden: false,
    points: [],
  }));
  return { name, xLabel, yLabel, xMin, xMax, yMin, yMax, legend, pens, revision: 0 };
}
