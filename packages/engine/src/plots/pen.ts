import type { PenDefinition, PenMode } from '@hubbub/protocol';

/** The modes in the order of their numbers in `set-plot-pen-mode` and in exports. */
export const PEN_MODES: readonly PenMode[] = ['line', 'bar', 'point'];

/** How many entries of `Pen.points` make one point. */
export const POINT_SIZE = 4;

const BLACK = 0xff000000 | 0;

export class Pen {
  /** x, y, ARGB colour, and 1 if the pen was down or else 0, for each point in the order plotted. */
  points: number[] = [];
  /** Changes whenever points are taken away. While it stays the same, `points` only grows. */
  epoch = 0;
  /** Where the last point was plotted. */
  x = 0;
  /** Signed 32-bit ARGB. */
  color = BLACK;
  interval = 1;
  mode: PenMode = 'line';
  down = true;
  hidden = false;

  /** A temporary pen has no definition. */
  constructor(
    readonly name: string,
    readonly definition?: PenDefinition,
  ) {
    this.reset();
  }

  get inLegend(): boolean {
    return this.definition?.inLegend ?? true;
  }

  get pointCount(): number {
    return this.points.length / POINT_SIZE;
  }

  /** The x of a point that is plotted without one. */
  get nextX(): number {
    return this.points.length > 0 ? this.x + this.interval : this.x;
  }

  /** Removes the points and puts the pen down, but keeps its look. */
  erase(): void {
    this.points = [];
    this.epoch++;
    this.x = 0;
    this.down = true;
  }

  /** Erases, and gives a permanent pen its saved look again. */
  reset(): void {
    this.erase();
    if (!this.definition) return;
    this.color = this.definition.color;
    this.mode = this.definition.mode;
    this.interval = this.definition.interval;
  }
}
