import type { Rgba } from '../colors.ts';
import type { Scene } from '../scene.ts';
import { Camera, naturalSize } from './camera.ts';
import { type Canvas2D, cssColor } from './canvas.ts';
import { worldColumns, worldRows } from './geometry.ts';
import { paintLinks, paintPatchLabels, paintTurtles } from './paint-agents.ts';
import { type ImageLookup, paintDrawing } from './paint-drawing.ts';
import { paintSpotlight } from './spotlight.ts';

/** What a following view shows past an edge that does not wrap. */
export const BEYOND_THE_WORLD: Rgba = 0xb4b4b4ff;

export interface PaintOptions<Image> {
  /** The canvas's size in pixels: `naturalSize(scene)` unless given. */
  readonly size?: { readonly width: number; readonly height: number };
  readonly images?: ImageLookup<Image>;
}

/** Paints a whole scene onto a clear canvas that has no transform. */
export function paintScene<Image>(context: Canvas2D<Image>, scene: Scene, options: PaintOptions<Image> = {}): void {
  const { width, height } = options.size ?? naturalSize(scene);
  const camera = Camera.of(scene, width, height);
  // The drawing goes first, while there is nothing else to erase, and the layers below it are then slid underneath.
  context.save();
  context.beginPath();
  camera.eachTile((...tile) => context.rect(...tile));
  context.clip();
  paintDrawing(context, camera, scene, scene.drawing, options.images);
  context.restore();

  context.save();
  context.globalCompositeOperation = 'destination-over';
  paintPatchLabels(context, camera, scene);
  paintPatches(context, camera, scene);
  context.fillStyle = cssColor(BEYOND_THE_WORLD);
  context.fillRect(0, 0, width, height);
  context.globalCompositeOperation = 'source-over';
  paintLinks(context, camera, scene);
  paintTurtles(context, camera, scene);
  paintSpotlight(context, camera, scene);
  context.restore();
}

/** Patches are always opaque, and their edges are whole pixels. A run of one colour is one rectangle. */
function paintPatches(context: Canvas2D, camera: Camera, { dimensions, patchColors }: Scene): void {
  const columns = worldColumns(dimensions);
  const rows = worldRows(dimensions);
  camera.eachTile((left, top, width, height) => {
    const edgeX = (column: number): number => left + Math.round((column * width) / columns);
    const edgeY = (row: number): number => top + Math.round((row * height) / rows);
    for (let row = 0; row < rows; row++) {
      for (let start = 0, end = 1; start < columns; start = end++) {
        const color = patchColors[row * columns + start];
        while (end < columns && patchColors[row * columns + end] === color) end++;
        context.fillStyle = cssColor((color | 0xff) >>> 0);
        context.fillRect(edgeX(start), edgeY(row), edgeX(end) - edgeX(start), edgeY(row + 1) - edgeY(row));
      }
    }
  });
}
