import type { PlotWidget } from '@hubbub/protocol';
import type { Axis, AxisGrowth } from './axis-growth.ts';
import { Pen } from './pen.ts';

const WHITE = 0xffffffff | 0;

/** Lifts a quotient such as 5.99999999999997 into the bar where it belongs. */
const BAR_TOLERANCE = 1 + 3.2e-15;

/** One plot's state. To follow it, compare the axes, the list of pens, and each pen's epoch and number of points. */
export class Plot {
  readonly x: Axis = { min: 0, max: 10, auto: true };
  readonly y: Axis = { min: 0, max: 10, auto: true };
  /** The permanent pens in the widget's order, and then the temporary ones. Replaced whenever one comes or goes. */
  pens: readonly Pen[];
  currentPen: Pen | undefined;
  /** Signed 32-bit ARGB. */
  background = WHITE;
  legend: boolean;
  /** Why the plot's or a pen's code last failed, until the plot is cleared. */
  error: string | undefined;

  constructor(
    readonly widget: PlotWidget,
    private readonly growth: AxisGrowth,
  ) {
    this.pens = widget.pens.map((definition) => new Pen(definition.name, definition));
    this.legend = widget.legend;
    this.clear();
  }

  get name(): string {
    return this.widget.display;
  }

  clear(): void {
    const { widget } = this;
    if (this.pens.length > widget.pens.length) this.pens = this.pens.slice(0, widget.pens.length);
    for (const pen of this.pens) pen.reset();
    this.currentPen = this.pens[0];
    Object.assign(this.x, { min: widget.xMin, max: widget.xMax, auto: widget.autoPlotX });
    Object.assign(this.y, { min: widget.yMin, max: widget.yMax, auto: widget.autoPlotY });
    this.background = WHITE;
    this.error = undefined;
  }

  findPen(name: string): Pen | undefined {
    const wanted = name.toLowerCase();
    return this.pens.find((pen) => pen.key === wanted);
  }

  /** The pen of that name, which is made as a temporary one if there is none. */
  ensurePen(name: string): Pen {
    let pen = this.findPen(name);
    if (!pen) {
      pen = new Pen(name);
      this.pens = [...this.pens, pen];
    }
    return pen;
  }

  /** Adds a point, as `plot` and `plotxy` do. */
  plot(pen: Pen, x: number, y: number): void {
    this.addPoint(pen, x, y);
    // The desktop fits the axes twice, which shows when rounding left a bound just short of the point.
    if (pen.down) this.fit(pen, x, y);
  }

  /** Replaces the pen's points with bars across the x range. The pen's interval must be positive. */
  histogram(pen: Pen, values: Iterable<number>): void {
    const { x, y } = this;
    const barCount = Math.floor((x.max - x.min) / pen.interval);
    const heights = new Map<number, number>();
    let tallest = 0;
    for (const value of values) {
      const bar = Math.floor(((value - x.min) / pen.interval) * BAR_TOLERANCE);
      if (!(bar >= 0 && bar < barCount)) continue;
      const height = (heights.get(bar) ?? 0) + 1;
      heights.set(bar, height);
      tallest = Math.max(tallest, height);
    }
    pen.erase();
    if (y.auto) this.growth(y, tallest, 'bars');
    for (const [bar, height] of [...heights].sort(([a], [b]) => a - b)) {
      this.addPoint(pen, x.min + bar * pen.interval, height);
    }
  }

  private addPoint(pen: Pen, x: number, y: number): void {
    pen.add(x, y);
    if (pen.down) this.fit(pen, x, y);
  }

  private fit(pen: Pen, x: number, y: number): void {
    if (this.x.auto) {
      if (pen.mode === 'bar') this.growth(this.x, x + pen.interval, 'x');
      this.growth(this.x, x, 'x');
    }
    if (this.y.auto) this.growth(this.y, y, 'y');
  }
}
