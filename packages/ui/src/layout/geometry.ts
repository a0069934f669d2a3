import type { Box } from '@hubbub/protocol';

export const right = (box: Box): number => box.x + box.width;
export const bottom = (box: Box): number => box.y + box.height;

/** The empty space between two boxes along an axis. It is negative where they overlap. */
export const gapX = (a: Box, b: Box): number => Math.max(a.x, b.x) - Math.min(right(a), right(b));
export const gapY = (a: Box, b: Box): number => Math.max(a.y, b.y) - Math.min(bottom(a), bottom(b));

export function distance(a: Box, b: Box): number {
  return Math.hypot(Math.max(0, gapX(a, b)), Math.max(0, gapY(a, b)));
}

export function scaled({ x, y, width, height }: Box, factor: number): Box {
  return { x: x * factor, y: y * factor, width: width * factor, height: height * factor };
}

export function boundsOf(boxes: readonly Box[]): Box {
  if (boxes.length === 0) return { x: 0, y: 0, width: 0, height: 0 };
  const x = Math.min(...boxes.map((box) => box.x));
  const y = Math.min(...boxes.map((box) => box.y));
  return { x, y, width: Math.max(...boxes.map(right)) - x, height: Math.max(...boxes.map(bottom)) - y };
}

/** Sorts boxes into lines, top to bottom and each left to right. Boxes share a line if they mostly overlap in height. */
export function linesOf<T extends Box>(boxes: readonly T[]): T[][] {
  const lines: T[][] = [];
  for (const box of [...boxes].sort((a, b) => a.y - b.y)) {
    const line = lines.at(-1);
    if (line && -gapY(line[0], box) > 0.6 * Math.min(line[0].height, box.height)) line.push(box);
    else lines.push([box]);
  }
  return lines.map((line) => line.sort((a, b) => a.x - b.x));
}

/** Authors let neighbours overlap by a few pixels. */
const OVERLAP = 6;

/** The widest empty band that crosses all the boxes along one axis, and the boxes on each side of it. */
function widestCut<T extends Box>(boxes: readonly T[], axis: 'x' | 'y'): { gap: number; sides: T[][] } {
  const sorted = [...boxes].sort((a, b) => a[axis] - b[axis]);
  const end = axis === 'x' ? right : bottom;
  let reach = end(sorted[0]);
  let best = { gap: 0, at: 0 };
  for (let at = 1; at < sorted.length; at++) {
    const gap = sorted[at][axis] - reach + OVERLAP;
    if (gap > best.gap) best = { gap, at };
    reach = Math.max(reach, end(sorted[at]));
  }
  return { gap: best.gap, sides: [sorted.slice(0, best.at), sorted.slice(best.at)] };
}

/** The order in which a person reads a page: split at the widest empty band, rows sooner than columns, and repeat. */
export function readingOrder<T extends Box>(boxes: readonly T[]): T[] {
  if (boxes.length < 2) return [...boxes];
  const rows = widestCut(boxes, 'y');
  const columns = widestCut(boxes, 'x');
  const cut = columns.gap > 2 * rows.gap ? columns : rows;
  return cut.gap > 0 ? cut.sides.flatMap(readingOrder) : linesOf(boxes).flat();
}
