import type { Rgba } from '../colors.ts';
import type { LinkLine, LinkShape } from '../shapes.ts';
import { BASIC_LINK_SHAPE } from './basic-shapes.ts';
import type { Camera } from './camera.ts';
import { type Canvas2D, cssColor } from './canvas.ts';
import type { LinkPath, Point } from './geometry.ts';
import { type Placement, paintShape, shapeFinder, shapeLineWidth } from './turtle-shape.ts';

/** What a link and its stamp have in common, beside their path. */
export interface LinkLook {
  readonly color: Rgba;
  readonly thickness: number;
  readonly directed: boolean;
}

/** A quadratic curve in pixels, measured from the point halfway between its ends: it runs from `-end` to `end`. */
interface Curve {
  readonly end: Point;
  readonly control: Point;
}

export const linkShapeFinder = (shapes: readonly LinkShape[]): ((name: string) => LinkShape) =>
  shapeFinder(shapes, BASIC_LINK_SHAPE);

const isSolid = ({ dashes }: LinkLine): boolean => dashes.every((length, index) => index % 2 === 0 || length === 0);

/** One solid, straight line down the middle. The desktop measures such a link a little differently from the others. */
function isPlain({ curviness, lines }: LinkShape): boolean {
  return (
    curviness === 0 &&
    lines.every((line, index) => (index === 1 ? line.visible && line.offset === 0 && isSolid(line) : !line.visible))
  );
}

function pointAt({ end, control }: Curve, share: number): Point {
  const bulge = 2 * share * (1 - share);
  return { x: (2 * share - 1) * end.x + bulge * control.x, y: (2 * share - 1) * end.y + bulge * control.y };
}

/** How far along the curve it comes within `gap` pixels of its end. A link shorter than that gives its middle. */
function shareBeforeEnd(curve: Curve, gap: number): number {
  let [outside, inside] = [0.5, 1];
  for (let step = 0; step < 14; step++) {
    const share = (outside + inside) / 2;
    const { x, y } = pointAt(curve, share);
    if (Math.hypot(x - curve.end.x, y - curve.end.y) > gap) outside = share;
    else inside = share;
  }
  return outside;
}

function placeIndicator(camera: Camera, shape: LinkShape, curve: Curve, thickness: number, endSize: number): Placement {
  const share = shareBeforeEnd(curve, (isPlain(shape) ? (endSize * 2) / 3 : (endSize + 1) / 2) * camera.scale);
  const lean = 1 - 2 * share;
  const angle = Math.atan2(curve.end.x + lean * curve.control.x, -(curve.end.y + lean * curve.control.y));
  const lineCount = shape.lines.filter((line) => line.visible).length;
  const size = (thickness * Math.sqrt(camera.patchSize / 2) + 2) * Math.max(1, lineCount / 1.5) * camera.scale;
  const lineWidth = shapeLineWidth(camera, thickness, size);
  return { ...pointAt(curve, share), size, heading: (angle * 180) / Math.PI, lineWidth };
}

/** Paints a link's lines and direction indicator, on each side of any wrapping edge that it crosses. */
export function paintLinkShape(
  context: Canvas2D,
  camera: Camera,
  shape: LinkShape,
  path: LinkPath,
  look: LinkLook,
): void {
  const end = { x: (camera.x(path.x1) - camera.x(path.x0)) / 2, y: (camera.y(path.y1) - camera.y(path.y0)) / 2 };
  const halfLength = Math.sqrt(end.x * end.x + end.y * end.y);
  if (halfLength === 0) return;
  // One patch to the link's left, in pixels.
  const asideX = (end.y / halfLength) * camera.scale;
  const asideY = (-end.x / halfLength) * camera.scale;
  const control = { x: asideX * shape.curviness, y: asideY * shape.curviness };
  const plain = isPlain(shape);
  const weight = Math.max(1, look.thickness * camera.patchSize);
  const lineWidth = Math.max(1, (plain ? Math.floor(weight) : weight) * camera.unit);
  const indicator = look.directed && placeIndicator(camera, shape, { end, control }, look.thickness, path.endSize);
  const spread = plain ? 0 : Math.max(0, ...shape.lines.map(({ offset }) => Math.abs(offset))) * weight;
  const margin = lineWidth + (Math.abs(shape.curviness) / 2 + spread) * camera.scale + (indicator ? indicator.size : 0);

  const paintCopy = (middleX: number, middleY: number): void => {
    context.strokeStyle = cssColor(look.color);
    context.lineWidth = lineWidth;
    context.lineCap = plain ? 'square' : 'round';
    for (const line of shape.lines) {
      if (!line.visible) continue;
      const x = middleX + asideX * line.offset * weight;
      const y = middleY + asideY * line.offset * weight;
      const dashed = !plain && !isSolid(line);
      if (dashed) context.setLineDash(line.dashes.map((length) => length * camera.hairline));
      context.beginPath();
      context.moveTo(x - end.x, y - end.y);
      if (shape.curviness === 0) context.lineTo(x + end.x, y + end.y);
      else context.quadraticCurveTo(x + control.x, y + control.y, x + end.x, y + end.y);
      context.stroke();
      if (dashed) context.setLineDash([]);
    }
    if (indicator) {
      paintShape(context, shape.indicator, look.color, {
        ...indicator,
        x: middleX + indicator.x,
        y: middleY + indicator.y,
      });
    }
  };
  const [x, y] = [camera.x(path.x0) + end.x, camera.y(path.y0) + end.y];
  camera.eachCopy(x, y, Math.abs(end.x) + margin, Math.abs(end.y) + margin, paintCopy);
}

/** The world point where a link's label ends: its middle, or for a directed link, nearer its destination. */
export function linkLabelCorner({ x0, y0, x1, y1, endSize }: LinkPath, directed: boolean): Point {
  if (!directed) return { x: (x0 + x1) / 2, y: (y0 + y1) / 2 };
  const length = Math.hypot(x1 - x0, y1 - y0);
  const share = length === 0 ? 0 : 0.75 - (endSize - 1) / 2 / length;
  return { x: x0 + (x1 - x0) * share + 1, y: y0 + (y1 - y0) * share };
}
