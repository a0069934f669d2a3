import type { PlotState } from '@hubbub/protocol';
import { type ReactElement, useRef } from 'react';
import { classes } from '../design/classes.ts';
import { Memo } from '../view/memo.ts';
import { useSurface } from '../view/useSurface.ts';
import { paintPlot } from './paint-plot.ts';
import './plot.css';

export interface PlotViewProps {
  readonly plot: PlotState;
  /** Calls back when the plot may have changed, and returns how to stop. Each React render also checks for changes. */
  readonly subscribe?: (listener: () => void) => () => void;
  readonly className?: string;
}

/** Fills its parent, which gives it a size, a background and a frame. Draws its own title, in the inherited colour. */
export function PlotView({ plot, subscribe, className }: PlotViewProps): ReactElement {
  const canvas = useRef<HTMLCanvasElement>(null);
  const shown = useRef(new Memo());

  useSurface(canvas, subscribe, (size) => {
    const element = canvas.current;
    const context = element?.getContext('2d');
    if (!element || !context) return;
    const { color, fontFamily } = getComputedStyle(element);
    if (!shown.current.changed(plot, plot.revision, size.width, size.height, color, fontFamily)) return;
    if (element.width !== size.width) element.width = size.width;
    if (element.height !== size.height) element.height = size.height;
    context.clearRect(0, 0, size.width, size.height);
    paintPlot(context, plot, size, { color, fontFamily });
  });

  return (
    <div role="img" aria-label={plot.name} className={classes('plot-view', className)}>
      <canvas ref={canvas} />
    </div>
  );
}
