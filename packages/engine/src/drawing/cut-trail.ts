import type { DrawnLine, WorldDimensions } from '@hubbub/protocol';

/** A move that goes round the world more often than this is drawn only so far. */
const MAX_PIECES = 100;

/** The fraction of a move after which it reaches an edge. */
function timeToEdge(at: number, move: number, min: number, max: number): number {
  if (move === 0) return Number.POSITIVE_INFINITY;
  return Math.max(0, ((move > 0 ? max + 0.5 : min - 0.5) - at) / move);
}

/** Cuts a trail that starts in the world wherever it crosses an edge, and carries it on from the opposite one. */
export function cutTrail(trail: DrawnLine, world: WorldDimensions): DrawnLine[] {
  const { minPxcor, maxPxcor, minPycor, maxPycor } = world;
  const dx = trail.x1 - trail.x0;
  const dy = trail.y1 - trail.y0;
  const pieces: DrawnLine[] = [];
  let { x0, y0 } = trail;
  for (let left = 1, turn = 0; turn < MAX_PIECES; turn++) {
    const toSide = timeToEdge(x0, dx, minPxcor, maxPxcor);
    const toEnd = timeToEdge(y0, dy, minPycor, maxPycor);
    const time = Math.min(left, toSide, toEnd);
    if (time === 1) return [turn === 0 ? trail : { ...trail, x0, y0, x1: x0 + dx, y1: y0 + dy }];
    const [x1, y1] = [x0 + dx * time, y0 + dy * time];
    if (time > 0) pieces.push({ ...trail, x0, y0, x1, y1 });
    left -= time;
    if (left <= 0 || (time === toSide && !world.wrapX) || (time === toEnd && !world.wrapY)) break;
    x0 = time !== toSide ? x1 : dx > 0 ? minPxcor - 0.5 : maxPxcor + 0.5;
    y0 = time !== toEnd ? y1 : dy > 0 ? minPycor - 0.5 : maxPycor + 0.5;
  }
  return pieces;
}
