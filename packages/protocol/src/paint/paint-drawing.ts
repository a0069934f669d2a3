import type { DrawingOperation, DrawnLine } from '../drawing.ts';
import type { Camera, Stage } from './camera.ts';
import { type Canvas2D, cssColor } from './canvas.ts';
import { linkShapeFinder, paintLinkShape } from './link-shape.ts';
import { paintTurtleShape, turtleShapeFinder } from './turtle-shape.ts';

/** Gives the decoded picture for an image operation's URL. One that it lacks is left out. */
export type ImageLookup<Image> = (url: string) => Image | undefined;

/** Erasing clears what it covers, however transparent the eraser's own colour is. */
const ERASER = 0x000000ff;

/**
 * Paints operations onto a layer that holds only the drawing, since erasing clears its pixels.
 * A layer may be built up by several calls.
 */
export function paintDrawing<Image>(
  context: Canvas2D<Image>,
  camera: Camera,
  stage: Stage,
  operations: Iterable<DrawingOperation>,
  images?: ImageLookup<Image>,
): void {
  const turtleShape = turtleShapeFinder(stage.turtleShapes);
  const linkShape = linkShapeFinder(stage.linkShapes);
  let erasing = false;
  context.save();
  for (const operation of operations) {
    if (erasing !== (operation.kind !== 'image' && operation.erase)) {
      erasing = !erasing;
      context.globalCompositeOperation = erasing ? 'destination-out' : 'source-over';
    }
    if (operation.kind === 'image') {
      const image = images?.(operation.url);
      if (image === undefined) continue;
      const width = camera.x(operation.left + operation.width) - camera.x(operation.left);
      const height = camera.y(operation.top - operation.height) - camera.y(operation.top);
      const [centerX, centerY] = [camera.x(operation.left) + width / 2, camera.y(operation.top) + height / 2];
      camera.eachCopy(centerX, centerY, width / 2, height / 2, (x, y) =>
        context.drawImage(image, x - width / 2, y - height / 2, width, height),
      );
      continue;
    }
    const ink = erasing ? { ...operation, color: ERASER } : operation;
    if (ink.kind === 'line') paintTrail(context, camera, ink);
    else if (ink.kind === 'turtle') paintTurtleShape(context, camera, turtleShape(ink.shape), ink);
    else paintLinkShape(context, camera, linkShape(ink.shape), ink, ink);
  }
  context.restore();
}

function paintTrail(context: Canvas2D, camera: Camera, trail: DrawnLine): void {
  const width = Math.max(1, Math.max(1, trail.width) * camera.unit * (camera.worldWidth / camera.width));
  const halfX = (camera.x(trail.x1) - camera.x(trail.x0)) / 2;
  const halfY = (camera.y(trail.y1) - camera.y(trail.y0)) / 2;
  context.strokeStyle = cssColor(trail.color);
  context.lineWidth = width;
  context.lineCap = 'round';
  // A thick trail spills over a wrapping edge. A thin one that runs along it would be drawn twice.
  const spill = trail.width > 1 ? width / 2 : 1e-6;
  // A level or upright trail is moved onto the pixel grid, where it is crisp.
  const straight = Math.abs(halfX) < 1e-9 || Math.abs(halfY) < 1e-9;
  const place = (pixel: number): number => (straight ? Math.round(pixel - width / 2 - 1e-3) + width / 2 : pixel);
  const [centerX, centerY] = [camera.x(trail.x0) + halfX, camera.y(trail.y0) + halfY];
  camera.eachCopy(centerX, centerY, Math.abs(halfX) + spill, Math.abs(halfY) + spill, (x, y) => {
    context.beginPath();
    context.moveTo(place(x - halfX), place(y - halfY));
    // The nudge keeps a short trail from having no length, which some canvases would skip.
    context.lineTo(place(x + halfX) + 1e-3, place(y + halfY));
    context.stroke();
  });
}
