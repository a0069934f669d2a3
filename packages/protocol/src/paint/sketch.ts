import type { ShapeElement, TurtleShape } from '../shapes.ts';

/** The colour that model files give to the parts that take the agent's colour: NetLogo's gray, index 0. */
export const OWN = 0xff8d8d8d | 0;
export const BLACK = 0xff000000 | 0;
export const WHITE = 0xffffffff | 0;
export const BROWN = 0xff9d6e48 | 0;
export const GREEN = 0xff59b03c | 0;
export const YELLOW = 0xffeded31 | 0;
export const SKY = 0xff2d8dbe | 0;

type Part = ShapeElement | readonly ShapeElement[];

const paint = (color: number): { color: number; recolored: boolean } => ({ color, recolored: color === OWN });

export const turning = (name: string, ...parts: Part[]): TurtleShape => ({
  name,
  rotatable: true,
  editableColorIndex: 0,
  elements: parts.flat(),
});

export const upright = (name: string, ...parts: Part[]): TurtleShape => ({
  ...turning(name, ...parts),
  rotatable: false,
});

export function line(color: number, x1: number, y1: number, x2: number, y2: number): ShapeElement {
  return { ...paint(color), kind: 'line', x1, y1, x2, y2 };
}

export function block(color: number, x1: number, y1: number, x2: number, y2: number): ShapeElement {
  return { ...paint(color), kind: 'rectangle', filled: true, x1, y1, x2, y2 };
}

export function disc(color: number, x: number, y: number, radius: number): ShapeElement {
  return { ...paint(color), kind: 'circle', filled: true, x: x - radius, y: y - radius, diameter: 2 * radius };
}

/** Model files hold whole numbers only, so the points are rounded. */
export function polygon(color: number, points: readonly number[]): ShapeElement {
  return { ...paint(color), kind: 'polygon', filled: true, points: points.map((value) => Math.round(value) + 0) };
}

/** The points reflected in the vertical centre line, in reverse order. */
export function mirrored(points: readonly number[]): number[] {
  const result: number[] = [];
  for (let at = points.length - 2; at >= 0; at -= 2) result.push(300 - points[at], points[at + 1]);
  return result;
}

/** One polygon from its right half. */
export function symmetric(color: number, half: readonly number[]): ShapeElement {
  return polygon(color, [...half, ...mirrored(half)]);
}

/** A polygon and its reflection. */
export function pair(color: number, points: readonly number[]): ShapeElement[] {
  return [polygon(color, points), polygon(color, mirrored(points))];
}

/** The point at a heading and a distance from (x, y). */
export function toward(x: number, y: number, heading: number, distance: number): [number, number] {
  const angle = (heading * Math.PI) / 180;
  return [Math.round(x + distance * Math.sin(angle)), Math.round(y - distance * Math.cos(angle))];
}

/** Points along an ellipse, between two headings from its centre. */
export function arc(x: number, y: number, radiusX: number, radiusY: number, from = 0, to = 345): number[] {
  const steps = Math.ceil(Math.abs(to - from) / 15);
  return Array.from({ length: steps + 1 }, (_, step) => {
    const angle = ((from + ((to - from) * step) / steps) * Math.PI) / 180;
    return [x + radiusX * Math.sin(angle), y - radiusY * Math.cos(angle)];
  }).flat();
}

/** The corners of a thick straight stroke, which unlike a line grows with the shape. */
export function bar(x1: number, y1: number, x2: number, y2: number, width: number): number[] {
  const scale = width / 2 / Math.hypot(x2 - x1, y2 - y1);
  const [dx, dy] = [(y2 - y1) * scale, (x1 - x2) * scale];
  return [x1 + dx, y1 + dy, x2 + dx, y2 + dy, x2 - dx, y2 - dy, x1 - dx, y1 - dy];
}

/** Makes one item for each of `count` evenly spread headings, starting at north. */
export function around<Item>(count: number, make: (heading: number, index: number) => Item): Item[] {
  return Array.from({ length: count }, (_, index) => make((360 * index) / count, index));
}
