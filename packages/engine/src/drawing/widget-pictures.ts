import { rgbaFromArgb } from '@hubbub/protocol';
import { POINT_SIZE } from '../plots/pen.ts';
import type { Plot } from '../plots/plot.ts';
import type { Runtime } from '../runtime/runtime.ts';
import { excerpt } from '../values/dump.ts';
import type { PlotMark, WidgetPicture } from './images.ts';

/** More than any widget has room for. */
const MAX_CHARACTERS = 5000;

function marksOf({ x, y, pens }: Plot): PlotMark[] {
  const marks: PlotMark[] = [];
  const across = (value: number): number => (value - x.min) / (x.max - x.min);
  const up = (value: number): number => (value - y.min) / (y.max - y.min);
  for (const { points, mode, interval, hidden } of pens) {
    for (let at = 0; at < points.length && !hidden; at += POINT_SIZE) {
      if (points[at + 3] === 0) continue;
      const [left, top, color] = [across(points[at]), up(points[at + 1]), rgbaFromArgb(points[at + 2])];
      if (mode === 'bar') {
        const right = across(points[at] + interval);
        marks.push([left, up(0), left, top, color], [left, top, right, top, color], [right, top, right, up(0), color]);
      } else {
        const from = mode === 'line' && at > 0 ? at - POINT_SIZE : at;
        marks.push([across(points[from]), up(points[from + 1]), left, top, color]);
      }
    }
  }
  return marks;
}

/** The teacher's widgets as they look now. */
export function widgetPictures(rt: Runtime): WidgetPicture[] {
  const { observer, variables } = rt.world;
  return rt.model.widgets.map((widget, index) => {
    if (widget.kind === 'output') return { widget, text: rt.output.area.text.slice(-MAX_CHARACTERS) };
    if (widget.kind === 'monitor')
      return { widget, text: rt.readouts.readMonitor(index).text.slice(0, MAX_CHARACTERS) };
    const plot = rt.plots.all.find((candidate) => candidate.widget === widget);
    if (!('variable' in widget)) return { widget, text: '', marks: plot && marksOf(plot) };
    const name = widget.variable.toLowerCase();
    const value = variables.observer.fieldOf(name) ? variables.observer.get(observer, name) : '';
    const text = excerpt(value, MAX_CHARACTERS);
    if (widget.kind !== 'slider') return { widget, text };
    const { min, max } = rt.readouts.sliderBounds(index);
    return { widget, text, fraction: Math.max(0, Math.min(1, (Number(value) - min) / (max - min) || 0)) };
  });
}
