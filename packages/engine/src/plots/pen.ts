import type { PenDefinition, PenMode } from '@hubbub/protocol';

/** The modes in the order of their numbers in `set-plot-pen-mode` and in exports. */
export const PEN_MODES: readonly PenMode[] = ['line', 'bar', 'point'];

/** How many entries of `Pen.points` make one point. */
export const POINT_SIZE = 4;

const NO_POINTS: Float64Array = new Float64Array(0);
const BLACK = 0xff000000 | 0;

export class Pen {
  /** Its name as `set-current-plot-pen` matches it. */
  readonly key: string;
  private store = NO_POINTS;
  private used = 0;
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
    this.key = name.toLowerCase();
    this.reset();
  }

  get inLegend(): boolean {
    return this.definition?.inLegend ?? true;
  }

  /** x, y, ARGB colour, and 1 if the pen was down or else 0, for each point in the order plotted. */
  get points(): Float64Array {
    return this.store.subarray(0, this.used);
  }

  get pointCount(): number {
    return this.used / POINT_SIZE;
  }

  /** Adds a point in the pen's present colour, up or down. */
  add(x: number, y: number): void {
    const { used } = this;
    if (used === this.store.length) {
      const larger = new Float64Array(Math.max(2 * used, 16 * POINT_SIZE));
      larger.set(this.store);
      this.store = larger;
    }
    const { store } = this;
    store[used] = x;
    store[used + 1] = y;
    store[used + 2] = this.color;
    store[used + 3] = this.down ? 1 : 0;
    this.used = used + POINT_SIZE;
    this.x = x;
  }

  /** Takes saved points, laid out as in `points`. */
  restore(points: readonly number[]): void {
    this.store = Float64Array.from(points);
    this.used = points.length;
    this.epoch++;
  }

  /** The x of a point that is plotted without one. */
  get nextX(): number {
    return this.used > 0 ? this.x + this.interval : this.x;
  }

  /** Removes the points and puts the pen down, but keeps its look. */
  erase(): void {
    this.store = NO_POINTS;
    this.used = 0;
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
