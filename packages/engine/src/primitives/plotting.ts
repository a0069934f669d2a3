import type { PenMode } from '@hubbub/protocol';
import { toInt } from '../math/rounding.ts';
import type { Axis } from '../plots/axis-growth.ts';
import { PEN_MODES, type Pen } from '../plots/pen.ts';
import { toArgb } from '../plots/pen-colors.ts';
import type { Plot } from '../plots/plot.ts';
import { fail } from '../runtime/errors.ts';
import type { Runtime } from '../runtime/runtime.ts';
import type { List } from '../values/list.ts';
import { javaDoubleText, numberText } from '../values/number-text.ts';
import type { Color } from '../values/value.ts';
import type { Commands, Reporters } from './define.ts';
import { finite } from './math.ts';

const plot = (rt: Runtime): Plot => rt.plots.requireCurrent();
const pen = (rt: Runtime): Pen => plot(rt).currentPen ?? fail(`Plot '${plot(rt).name}' has no pens!`);

export function penMode(number: number): PenMode {
  const mode = toInt(number);
  return PEN_MODES[mode] ?? fail(`${mode} is not a valid plot pen mode (valid modes are 0, 1, and 2)`);
}

/** The interval that divides a plot's x range into so many bars. */
export function barWidth({ x }: Plot, number: number): number {
  const bars = toInt(number);
  if (bars < 1) fail(`You cannot make a histogram with ${bars} bars.`);
  return finite((x.max - x.min) / bars);
}

function setRange(axis: 'x' | 'y'): (rt: Runtime, min: number, max: number) => void {
  return (rt, min, max) => {
    if (min >= max) {
      const [low, high] = [min, max].map(javaDoubleText);
      fail(`the minimum must be less than the maximum, but ${low} is greater than or equal to ${high}`);
    }
    Object.assign(plot(rt)[axis], { min, max } satisfies Partial<Axis>);
  };
}

function setAuto(auto: boolean, ...axes: ('x' | 'y')[]): (rt: Runtime) => void {
  return (rt) => {
    for (const axis of axes) plot(rt)[axis].auto = auto;
  };
}

function setPen(rt: Runtime, change: Partial<Pick<Pen, 'down' | 'hidden' | 'mode' | 'interval' | 'color'>>): void {
  Object.assign(pen(rt), change);
}

/** Plotting on a plot that has no pens does nothing. */
function addPoint(rt: Runtime, x: number | undefined, y: number): void {
  const target = plot(rt);
  if (target.currentPen) target.plot(target.currentPen, x ?? finite(target.currentPen.nextX), y);
}

export const plotCommands = {
  plot: (rt: Runtime, y: number) => addPoint(rt, undefined, y),
  plotxy: (rt: Runtime, x: number, y: number) => addPoint(rt, x, y),
  histogram: (rt: Runtime, values: List) => {
    const { interval } = pen(rt);
    if (interval <= 0) fail(`You cannot histogram with a plot-pen-interval of ${numberText(interval)}.`);
    plot(rt).histogram(
      pen(rt),
      values.items().filter((value) => typeof value === 'number'),
    );
  },
  'setup-plots': (rt: Runtime) => rt.plots.setupPlots(),
  'update-plots': (rt: Runtime) => rt.plots.updatePlots(),
  'clear-all-plots': (rt: Runtime) => rt.plots.clearAll(),
  'clear-plot': (rt: Runtime) => plot(rt).clear(),
  'set-current-plot': (rt: Runtime, name: string) => {
    rt.plots.current = rt.plots.require(name);
  },
  'set-current-plot-pen': (rt: Runtime, name: string) => {
    plot(rt).currentPen = plot(rt).findPen(name) ?? fail(`There is no pen named "${name}" in the current plot`);
  },
  'create-temporary-plot-pen': (rt: Runtime, name: string) => {
    plot(rt).currentPen = plot(rt).ensurePen(name);
  },
  'set-plot-background-color': (rt: Runtime, color: Color) => {
    plot(rt).background = toArgb(color, 'SET-PLOT-BACKGROUND-COLOR');
  },
  'set-plot-x-range': setRange('x'),
  'set-plot-y-range': setRange('y'),
  'auto-plot-on': setAuto(true, 'x', 'y'),
  'auto-plot-off': setAuto(false, 'x', 'y'),
  'auto-plot-x-on': setAuto(true, 'x'),
  'auto-plot-x-off': setAuto(false, 'x'),
  'auto-plot-y-on': setAuto(true, 'y'),
  'auto-plot-y-off': setAuto(false, 'y'),
  'plot-pen-reset': (rt: Runtime) => pen(rt).reset(),
  'plot-pen-down': (rt: Runtime) => setPen(rt, { down: true }),
  'plot-pen-up': (rt: Runtime) => setPen(rt, { down: false }),
  '__plot-pen-show': (rt: Runtime) => setPen(rt, { hidden: false }),
  '__plot-pen-hide': (rt: Runtime) => setPen(rt, { hidden: true }),
  'set-plot-pen-mode': (rt: Runtime, mode: number) => setPen(rt, { mode: penMode(mode) }),
  'set-plot-pen-interval': (rt: Runtime, interval: number) => setPen(rt, { interval }),
  'set-plot-pen-color': (rt: Runtime, color: Color) => setPen(rt, { color: toArgb(color, 'SET-PLOT-PEN-COLOR') }),
  'set-histogram-num-bars': (rt: Runtime, bars: number) => setPen(rt, { interval: barWidth(plot(rt), bars) }),
} satisfies Commands;

export const plotReporters = {
  'autoplot?': (rt: Runtime) => plot(rt).x.auto && plot(rt).y.auto,
  'autoplotx?': (rt: Runtime) => plot(rt).x.auto,
  'autoploty?': (rt: Runtime) => plot(rt).y.auto,
  'plot-name': (rt: Runtime) => plot(rt).name,
  'plot-pen-exists?': (rt: Runtime, name: string) => plot(rt).findPen(name) !== undefined,
  'plot-x-min': (rt: Runtime) => plot(rt).x.min,
  'plot-x-max': (rt: Runtime) => plot(rt).x.max,
  'plot-y-min': (rt: Runtime) => plot(rt).y.min,
  'plot-y-max': (rt: Runtime) => plot(rt).y.max,
} satisfies Reporters;
