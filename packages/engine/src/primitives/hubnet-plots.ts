import type { Pen } from '../plots/pen.ts';
import type { Plot } from '../plots/plot.ts';
import type { Runtime } from '../runtime/runtime.ts';
import type { Commands } from './define.ts';
import { barWidth, penMode } from './plotting.ts';

/** A student's copy of the current plot. There is none if they are absent, or if that plot is not private. */
function privatePlot({ hubnet, plots }: Runtime, name: string): Plot | undefined {
  const student = hubnet.students.get(name);
  const tag = plots.requireCurrent().name;
  const widget = hubnet.clientInterface.plot(tag);
  return student && widget && hubnet.privatePlots.has(tag) ? hubnet.plotFor(student, widget) : undefined;
}

function withPen(rt: Runtime, name: string, use: (pen: Pen, plot: Plot) => void): void {
  const plot = privatePlot(rt, name);
  if (plot?.currentPen) use(plot.currentPen, plot);
}

function setPen(rt: Runtime, name: string, change: Partial<Pick<Pen, 'down' | 'mode' | 'interval'>>): void {
  withPen(rt, name, (pen) => Object.assign(pen, change));
}

export const hubnetPlotCommands = {
  '__hubnet-make-plot-narrowcast': (rt: Runtime, name: string) => {
    rt.hubnet.privatePlots.add(rt.plots.require(name).name);
  },
  '__hubnet-clear-plot': (rt: Runtime, name: string) => privatePlot(rt, name)?.clear(),
  '__hubnet-plot': (rt: Runtime, name: string, y: number) =>
    withPen(rt, name, (pen, plot) => plot.plot(pen, pen.nextX, y)),
  '__hubnet-plotxy': (rt: Runtime, name: string, x: number, y: number) =>
    withPen(rt, name, (pen, plot) => plot.plot(pen, x, y)),
  '__hubnet-plot-pen-down': (rt: Runtime, name: string) => setPen(rt, name, { down: true }),
  '__hubnet-plot-pen-up': (rt: Runtime, name: string) => setPen(rt, name, { down: false }),
  '__hubnet-set-plot-pen-mode': (rt: Runtime, name: string, mode: number) => setPen(rt, name, { mode: penMode(mode) }),
  '__hubnet-set-plot-pen-interval': (rt: Runtime, name: string, interval: number) => setPen(rt, name, { interval }),
  '__hubnet-set-histogram-num-bars': (rt: Runtime, name: string, bars: number) =>
    setPen(rt, name, { interval: barWidth(rt.plots.requireCurrent(), bars) }),
} satisfies Commands;
