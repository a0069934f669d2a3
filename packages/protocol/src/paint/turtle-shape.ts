import type { Rgba } from '../colors.ts';
import type { ShapeElement, TurtleShape } from '../shapes.ts';
import { BASIC_TURTLE_SHAPE } from './basic-shapes.ts';
import type { Camera } from './camera.ts';
import { type Canvas2D, cssColor } from './canvas.ts';
import { clipToSquare, GRID, isCropped, MIDDLE, shapeAsShown, shapeReach } from './shape-bounds.ts';

/** Where a shape goes, in pixels. `heading` is in degrees clockwise from up. */
export interface Placement {
  readonly x: number;
  readonly y: number;
  readonly size: number;
  readonly heading: number;
  readonly lineWidth: number;
}

/** Looks shapes up by name, in any letter case. An unknown name gives the list's `default`, or else `fallback`. */
export function shapeFinder<Shape extends { readonly name: string }>(
  shapes: readonly Shape[],
  fallback: Shape,
): (name: string) => Shape {
  const byName = new Map(shapes.map((shape) => [shape.name.toLowerCase(), shape]));
  const otherwise = byName.get('default') ?? fallback;
  return (name) => byName.get(name) ?? byName.get(name.toLowerCase()) ?? otherwise;
}

export const turtleShapeFinder = (shapes: readonly TurtleShape[]): ((name: string) => TurtleShape) =>
  shapeFinder(shapes, BASIC_TURTLE_SHAPE);

/** The width in pixels of a shape's lines, for a thickness in patches. */
export function shapeLineWidth(camera: Camera, thickness: number, size: number): number {
  return thickness > 0 ? Math.max(thickness * camera.scale, size / GRID) : Math.max(camera.hairline, size / GRID);
}

/** Parts that keep their own colour still take the agent's transparency. */
export function elementColor(element: ShapeElement, agentColor: Rgba): Rgba {
  return element.recolored ? agentColor : ((element.color << 8) | (agentColor & 0xff)) >>> 0;
}

export function paintShape(context: Canvas2D, shape: TurtleShape, color: Rgba, placement: Placement): void {
  const turned = shape.rotatable || placement.heading === 0 ? placement : { ...placement, heading: 0 };
  const cropped = isCropped(shape);
  if (cropped) {
    context.save();
    clipToSquare(context, placement);
  }
  for (const element of shape.elements) paintElement(context, element, elementColor(element, color), turned);
  if (cropped) context.restore();
}

/** Points are moved here and not by the canvas's transform, which is slower to set and would scale the lines. */
export function paintElement(context: Canvas2D, element: ShapeElement, color: Rgba, placement: Placement): void {
  const { x, y, size, heading, lineWidth } = placement;
  const scale = size / GRID;
  const cos = Math.cos((heading * Math.PI) / 180) * scale;
  const sin = Math.sin((heading * Math.PI) / 180) * scale;
  const filled = element.kind !== 'line' && element.filled;
  context.beginPath();
  if (element.kind === 'circle') {
    const across = element.x + element.diameter / 2 - MIDDLE;
    const down = element.y + element.diameter / 2 - MIDDLE;
    const radius = Math.abs((element.diameter * scale) / 2) - (filled ? 0 : 0.5);
    context.arc(x + across * cos - down * sin, y + across * sin + down * cos, Math.max(0, radius), 0, 2 * Math.PI);
  } else {
    const points = corners(element);
    for (let at = 0; at < points.length; at += 2) {
      const across = points[at] - MIDDLE;
      const down = points[at + 1] - MIDDLE;
      if (at === 0) context.moveTo(x + across * cos - down * sin, y + across * sin + down * cos);
      else context.lineTo(x + across * cos - down * sin, y + across * sin + down * cos);
    }
  }
  if (filled) {
    context.fillStyle = cssColor(color);
    context.fill('evenodd');
    return;
  }
  if (element.kind !== 'line') context.closePath();
  context.strokeStyle = cssColor(color);
  context.lineWidth = lineWidth;
  context.lineCap = 'square';
  context.lineJoin = 'miter';
  context.stroke();
}

function corners(element: Exclude<ShapeElement, { kind: 'circle' }>): readonly number[] {
  if (element.kind === 'polygon') return element.points;
  const { x1, y1, x2, y2 } = element;
  return element.kind === 'line' ? [x1, y1, x2, y2] : [x1, y1, x2, y1, x2, y2, x1, y2];
}

/** What a turtle and its stamp have in common, in world coordinates. */
export interface TurtleLook {
  readonly x: number;
  readonly y: number;
  readonly heading: number;
  readonly size: number;
  readonly color: Rgba;
  readonly lineThickness: number;
}

/** Paints the shape on each side of any wrapping edge that it crosses. */
export function paintTurtleShape(context: Canvas2D, camera: Camera, whole: TurtleShape, look: TurtleLook): void {
  const shape = shapeAsShown(whole, camera.patchSize, look);
  const size = look.size * camera.scale;
  if (size <= 0) return;
  const lineWidth = shapeLineWidth(camera, look.lineThickness, size);
  const reach = shapeReach(shape, size, lineWidth);
  const heading = shape.rotatable ? look.heading : 0;
  camera.eachCopy(camera.x(look.x), camera.y(look.y), reach, reach, (x, y) =>
    paintShape(context, shape, look.color, { x, y, size, heading, lineWidth }),
  );
}

/**
 * A turtle under three of the author's pixels is a plain square, as on the desktop, where it also loses two pixels
 * on patches of five or more. Reports the square's side in pixels, or undefined for a turtle that shows its shape.
 */
export function speckSide(camera: Camera, size: number): number | undefined {
  const side = size * camera.patchSize;
  return side >= 3 ? undefined : Math.max(0, camera.patchSize >= 5 ? side - 2 : side) * camera.unit;
}
