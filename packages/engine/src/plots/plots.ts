import type { PlotWidget } from '@hubbub/protocol';
import type { Runtime } from '../runtime/runtime.ts';
import type { Plot } from './plot.ts';

/** The teacher's plots. */
export declare class Plots {
  constructor(rt: Runtime);
  /** In the order of their widgets. */
  readonly all: readonly Plot[];
  current: Plot | undefined;
  find(name: string): Plot | undefined;
  require(name: string): Plot;
  requireCurrent(): Plot;
  create(widget: PlotWidget): Plot;
  setupPlots(): void;
  updatePlots(): void;
  clearAll(): void;
}
