import type { Scene, SceneTurtle } from '../scene.ts';
import type { Camera } from './camera.ts';
import { type Canvas2D, cssColor } from './canvas.ts';
import { inDrawOrder, linkPath, patchCenter } from './geometry.ts';
import { type LabelStyle, labelStyle, paintLabel } from './labels.ts';
import { linkLabelCorner, linkShapeFinder, paintLinkShape } from './link-shape.ts';
import { paintTurtleShape, speckSide, turtleShapeFinder } from './turtle-shape.ts';

function startLabels(context: Canvas2D, camera: Camera, scene: Scene): LabelStyle {
  const style = labelStyle(camera, scene.fontSize);
  context.font = style.font;
  return style;
}

export function paintPatchLabels(context: Canvas2D, camera: Camera, scene: Scene): void {
  const style = startLabels(context, camera, scene);
  for (const [index, label] of [...scene.patchLabels].sort(([a], [b]) => a - b)) {
    const { x, y } = patchCenter(scene.dimensions, index);
    paintLabel(context, camera, style, label, x + 0.5, y - 0.5);
  }
}

export function paintLinks(context: Canvas2D, camera: Camera, scene: Scene): void {
  const style = startLabels(context, camera, scene);
  const shapeNamed = linkShapeFinder(scene.linkShapes);
  for (const link of inDrawOrder(scene.links, ({ id }) => id)) {
    const path = linkPath(scene, link);
    if (!path) continue;
    paintLinkShape(context, camera, shapeNamed(link.shape), path, link);
    if (link.label === '') continue;
    const { x, y } = linkLabelCorner(path, link.directed);
    paintLabel(context, camera, style, link, x, y);
  }
}

export const visibleTurtles = (scene: Scene): SceneTurtle[] => inDrawOrder(scene.turtles, ({ who }) => who);

/** Each label is painted with its turtle, so a later turtle covers it. */
export function paintTurtles(context: Canvas2D, camera: Camera, scene: Scene): void {
  const style = startLabels(context, camera, scene);
  const shapeNamed = turtleShapeFinder(scene.turtleShapes);
  for (const turtle of visibleTurtles(scene)) {
    const side = speckSide(camera, turtle.size);
    if (side === undefined) paintTurtleShape(context, camera, shapeNamed(turtle.shape), turtle);
    else if (side > 0) {
      context.fillStyle = cssColor(turtle.color);
      camera.eachCopy(camera.x(turtle.x), camera.y(turtle.y), side / 2, side / 2, (x, y) =>
        context.fillRect(x - side / 2, y - side / 2, side, side),
      );
    }
    paintTurtleLabel(context, camera, style, turtle);
  }
}

/** For turtles whose shapes have been drawn in another way. */
export function paintTurtleLabels(
  context: Canvas2D,
  camera: Camera,
  scene: Scene,
  turtles: readonly SceneTurtle[],
): void {
  const style = startLabels(context, camera, scene);
  for (const turtle of turtles) paintTurtleLabel(context, camera, style, turtle);
}

function paintTurtleLabel(context: Canvas2D, camera: Camera, style: LabelStyle, turtle: SceneTurtle): void {
  paintLabel(context, camera, style, turtle, turtle.x + turtle.size / 2, turtle.y - turtle.size / 2);
}
