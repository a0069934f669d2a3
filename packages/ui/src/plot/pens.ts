import type { Canvas2D, PenState, PlotPoint, Rgba } from '@hubbub/protocol';

/** The rectangle that the pens draw in, in the screen's pixels, and the mapping of plotted values onto it. */
export interface Paper {
  readonly left: number;
  readonly top: number;
  readonly right: number;
  readonly bottom: number;
  readonly density: number;
  x(value: number): number;
  y(value: number): number;
  ink(color: Rgba): string;
}

/** A canvas strokes many short paths faster than one long one that crosses itself. */
const SEGMENTS_A_STROKE = 256;

export function paintPen(context: Canvas2D, paper: Paper, pen: PenState): void {
  if (pen.mode === 'line') paintLine(context, paper, pen.points);
  else if (pen.mode === 'bar') paintBars(context, paper, pen);
  else paintPoints(context, paper, pen.points);
}

/** Joins points in the order plotted. Each segment has the colour and pen state of the point that it ends at. */
function paintLine(context: Canvas2D, paper: Paper, points: readonly PlotPoint[]): void {
  context.lineWidth = (points.length > 2 * (paper.right - paper.left) ? 1 : 1.5) * paper.density;
  context.lineCap = 'round';
  context.lineJoin = 'round';
  let at = 0;
  while (at < points.length) {
    if (points[at].down) at = paintStroke(context, paper, points, at);
    else at++;
  }
}

/** Paints the points from `start` that share its colour and are down, up to a limit. Returns the index of the next. */
function paintStroke(context: Canvas2D, paper: Paper, points: readonly PlotPoint[], start: number): number {
  const { color } = points[start];
  const from = points[Math.max(0, start - 1)];
  context.strokeStyle = paper.ink(color);
  context.beginPath();
  // The nudge keeps a stroke from having no length, so that a lone point shows as a dot.
  context.moveTo(paper.x(from.x) - 0.01, paper.y(from.y));
  let at = start;
  const continues = (): boolean => at < points.length && points[at].down && points[at].color === color;
  for (let segments = 0; segments < SEGMENTS_A_STROKE && continues(); segments++) {
    const x = paper.x(points[at].x);
    let y = paper.y(points[at++].y);
    context.lineTo(x, y);
    // Of the points that follow in the same column of pixels, only the highest, lowest and last can be seen.
    const second = at;
    let [low, high] = [y, y];
    while (continues() && Math.floor(paper.x(points[at].x)) === Math.floor(x)) {
      y = paper.y(points[at++].y);
      if (y < low) low = y;
      if (y > high) high = y;
    }
    if (at === second) continue;
    context.lineTo(x, low);
    context.lineTo(x, high);
    context.lineTo(paper.x(points[at - 1].x), y);
  }
  context.stroke();
  return at;
}

/** A bar runs from its x for one interval. It is outlined and only tinted, so that overlapping pens all show. */
function paintBars(context: Canvas2D, paper: Paper, { points, interval }: PenState): void {
  const edge = Math.max(1, Math.round(paper.density));
  const base = Math.round(paper.y(0));
  // Bars narrower than a pixel pile up in one column, where one inside those before it adds nothing.
  let covered = { left: Number.NaN, color: 0, top: 0, bottom: 0 };
  for (const { x, y, color, down } of points) {
    if (!down) continue;
    const left = Math.round(paper.x(Math.min(x, x + interval)));
    const width = Math.round(paper.x(Math.max(x, x + interval))) - left;
    if (left > paper.right || left + width < paper.left) continue;
    const tip = Math.round(paper.y(y));
    const [top, bottom] = [Math.min(tip, base), Math.max(tip, base)];
    if (width <= 2 * edge) {
      if (left === covered.left && color === covered.color && top >= covered.top && bottom <= covered.bottom) continue;
      covered = { left, color, top, bottom };
      context.fillStyle = paper.ink(color);
      context.fillRect(left, top, Math.max(width, 1), Math.max(bottom - top, edge));
      continue;
    }
    context.fillStyle = paper.ink(((color & 0xffffff00) | ((color & 0xff) >> 2)) >>> 0);
    context.fillRect(left, top, width, bottom - top);
    context.fillStyle = paper.ink(color);
    context.fillRect(left, top, edge, bottom - top);
    context.fillRect(left + width, top, edge, bottom - top);
    context.fillRect(left, tip, width + edge, edge);
  }
}

function paintPoints(context: Canvas2D, paper: Paper, points: readonly PlotPoint[]): void {
  const side = Math.round((points.length > 2000 ? 2 : 3) * paper.density);
  const columns = Math.ceil((paper.right - paper.left + 1) / side) * 2 + 1;
  const rows = Math.ceil((paper.bottom - paper.top + 1) / side) * 2 + 1;
  // The colour last painted in each cell of half a dot's size. Another dot of that colour there would not show.
  const painted = new Uint32Array(columns * rows);
  let fill: Rgba | undefined;
  for (const point of points) {
    const x = paper.x(point.x);
    const y = paper.y(point.y);
    if (!point.down || x < paper.left || x > paper.right || y < paper.top || y > paper.bottom) continue;
    const cell = Math.floor((2 * (y - paper.top)) / side) * columns + Math.floor((2 * (x - paper.left)) / side);
    if (painted[cell] === point.color) continue;
    painted[cell] = point.color;
    if (fill !== point.color) context.fillStyle = paper.ink(point.color);
    fill = point.color;
    context.fillRect(Math.round(x - side / 2), Math.round(y - side / 2), side, side);
  }
}
