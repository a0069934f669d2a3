import type { Plot } from '@hubbub/engine';
import { PlotEncoder, rgbaFromArgb } from '@hubbub/protocol';

/** Turns one of the engine's plots into changes for `writePlot`. */
export class PlotFeed {
  private readonly encoder = new PlotEncoder();

  constructor(readonly plot: Plot) {}

  update(): Uint8Array | undefined {
    const { widget, x, y, legend, pens } = this.plot;
    return this.encoder.update({
      xLabel: widget.xLabel,
      yLabel: widget.yLabel,
      xMin: x.min,
      xMax: x.max,
      yMin: y.min,
      yMax: y.max,
      legend,
      pens: pens.map(({ name, color, mode, interval, inLegend, hidden, points }) => {
        return { name, color: rgbaFromArgb(color), mode, interval, inLegend, hidden, points };
      }),
    });
  }

  keyframe(): Uint8Array | undefined {
    return this.encoder.keyframe();
  }
}
