import type { TurtleShape } from '../shapes.ts';
import type { Canvas2D } from './canvas.ts';

/** The side of the square that shapes are drawn on. */
export const GRID = 300;
export const MIDDLE = GRID / 2;

const extents = new WeakMap<TurtleShape, number>();

/** How far the shape goes from its centre along either axis, unturned, as a share of its size. Some leave their grid. */
export function shapeExtent(shape: TurtleShape): number {
  let extent = extents.get(shape);
  if (extent === undefined) {
    const coordinates = shape.elements.flatMap((element) => {
      if (element.kind === 'polygon') return element.points;
      if (element.kind !== 'circle') return [element.x1, element.y1, element.x2, element.y2];
      return [element.x, element.y, element.x + element.diameter, element.y + element.diameter];
    });
    extent = coordinates.reduce((most, value) => Math.max(most, Math.abs(value - MIDDLE)), 0) / GRID;
    extents.set(shape, extent);
  }
  return extent;
}

/** How many pixels from its centre the shape can reach, at any heading. */
export function shapeReach(shape: TurtleShape, size: number, lineWidth: number): number {
  return shapeExtent(shape) * size * (shape.rotatable ? Math.SQRT2 : 1) + lineWidth;
}

const croppedTwins = new WeakMap<TurtleShape, TurtleShape>();
const cropped = new WeakSet<TurtleShape>();

export const isCropped = (shape: TurtleShape): boolean => cropped.has(shape);

/**
 * At the commonest sizes, the desktop cuts off whatever leaves a turtle's square, and some models' shapes rely on
 * that. Reports a twin of the shape that `isCropped` in those cases, and otherwise the shape itself.
 */
export function shapeAsShown(
  shape: TurtleShape,
  patchSize: number,
  { size, lineThickness }: { readonly size: number; readonly lineThickness: number },
): TurtleShape {
  const commonSize = (size === 1 || size === 1.5 || size === 2) && Number.isInteger(patchSize) && lineThickness === 0;
  if (!commonSize || shapeExtent(shape) <= 0.55) return shape;
  if (shape.elements.length === 1 && shape.elements[0].kind !== 'polygon') return shape;
  const twin = croppedTwins.get(shape) ?? { ...shape };
  croppedTwins.set(shape, twin);
  cropped.add(twin);
  return twin;
}

export function clipToSquare(
  context: Canvas2D,
  { x, y, size }: { readonly x: number; readonly y: number; readonly size: number },
): void {
  context.beginPath();
  context.rect(x - size / 2, y - size / 2, size, size);
  context.clip();
}
