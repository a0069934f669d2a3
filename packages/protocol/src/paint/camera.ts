import type { Scene } from '../scene.ts';
import type { WorldDimensions } from '../widgets.ts';
import { locate, type Point, worldColumns, worldRows } from './geometry.ts';

/** What the drawing layer needs of a scene. */
export type Stage = Pick<Scene, 'dimensions' | 'patchSize' | 'turtleShapes' | 'linkShapes'>;

/** A follow radius shows at most this many worlds across, which bounds how often a wrapping world is repeated. */
const MAX_WORLDS_ACROSS = 9;
/** The largest coordinate inside a patch, from its centre. */
const NEARLY_HALF = 0.4999999;

/** The size of a view in its author's pixels. */
export function naturalSize({ dimensions, patchSize }: Pick<Scene, 'dimensions' | 'patchSize'>): {
  width: number;
  height: number;
} {
  return {
    width: Math.max(1, Math.round(worldColumns(dimensions) * patchSize)),
    height: Math.max(1, Math.round(worldRows(dimensions) * patchSize)),
  };
}

/** Maps the world onto a canvas of `width` by `height` pixels. */
export class Camera {
  readonly world: WorldDimensions;
  readonly width: number;
  readonly height: number;
  /** The size of the whole world in pixels. */
  readonly worldWidth: number;
  readonly worldHeight: number;
  /** Pixels for one patch. The two axes differ only by the rounding of the canvas's size. */
  readonly scale: number;
  private readonly scaleY: number;
  /** Pixels for one of the author's pixels, in which text, pens and dashes are measured. */
  readonly unit: number;
  /** The width of the thinnest line. */
  readonly hairline: number;
  /** The patch size that the author would see, which a follow radius enlarges. */
  readonly patchSize: number;
  /** The world coordinates of the canvas's top left corner. */
  readonly left: number;
  readonly top: number;

  /** Shows the whole world, unless given a point to put in the middle and a magnification. */
  constructor(stage: Pick<Scene, 'dimensions' | 'patchSize'>, width: number, height: number, center?: Point, zoom = 1) {
    const world = stage.dimensions;
    const columns = worldColumns(world);
    const rows = worldRows(world);
    this.world = world;
    this.width = width;
    this.height = height;
    this.worldWidth = width * zoom;
    this.worldHeight = height * zoom;
    this.scale = this.worldWidth / columns;
    this.scaleY = this.worldHeight / rows;
    this.unit = width / naturalSize(stage).width;
    this.hairline = Math.max(1, this.unit);
    this.patchSize = stage.patchSize * zoom;
    this.left = center ? center.x - columns / zoom / 2 : world.minPxcor - 0.5;
    this.top = center ? center.y + rows / zoom / 2 : world.maxPycor + 0.5;
  }

  /** The camera that the scene's perspective asks for. */
  static of(scene: Scene, width: number, height: number): Camera {
    const { perspective, dimensions } = scene;
    if (perspective.mode === 'observe' || perspective.mode === 'watch') return new Camera(scene, width, height);
    const target = locate(scene, perspective.target);
    if (!target || perspective.radius === undefined) return new Camera(scene, width, height, target);
    const longerSide = Math.max(worldColumns(dimensions), worldRows(dimensions));
    const zoom = longerSide / (2 * Math.max(0, perspective.radius) + 1);
    return new Camera(scene, width, height, target, Math.max(zoom, 1 / MAX_WORLDS_ACROSS));
  }

  x(xcor: number): number {
    return (xcor - this.left) * this.scale;
  }

  y(ycor: number): number {
    return (this.top - ycor) * this.scaleY;
  }

  /** The world point under a pixel. Past an edge that does not wrap, it is the nearest one, and not `inside`. */
  worldPoint(pixelX: number, pixelY: number): Point & { readonly inside: boolean } {
    const { minPxcor, maxPxcor, minPycor, maxPycor, wrapX, wrapY } = this.world;
    const [x, insideX] = confine(this.left + pixelX / this.scale, minPxcor, maxPxcor, wrapX);
    const [y, insideY] = confine(this.top - pixelY / this.scaleY, minPycor, maxPycor, wrapY);
    return { x, y, inside: insideX && insideY };
  }

  /**
   * Visits each place where something centred on pixel (x, y) shows: none if it is out of sight, and several if it
   * crosses a wrapping edge. It reaches `reachX` and `reachY` pixels from its centre.
   */
  eachCopy(x: number, y: number, reachX: number, reachY: number, visit: (x: number, y: number) => void): void {
    const { worldWidth, worldHeight, width, height } = this;
    const { wrapX, wrapY } = this.world;
    // A thing larger than the world is repeated only in the neighbouring worlds.
    const marginX = wrapX ? Math.min(reachX, worldWidth) : reachX;
    const marginY = wrapY ? Math.min(reachY, worldHeight) : reachY;
    if (!wrapX && x <= -marginX) return;
    if (!wrapY && y <= -marginY) return;
    const firstX = wrapX ? x - (Math.ceil((x + marginX) / worldWidth) - 1) * worldWidth : x;
    const firstY = wrapY ? y - (Math.ceil((y + marginY) / worldHeight) - 1) * worldHeight : y;
    for (let copyY = firstY; copyY < height + marginY; copyY += wrapY ? worldHeight : Number.POSITIVE_INFINITY) {
      for (let copyX = firstX; copyX < width + marginX; copyX += wrapX ? worldWidth : Number.POSITIVE_INFINITY) {
        visit(copyX, copyY);
      }
    }
  }

  /** Visits each copy of the whole world that shows. The edges are whole pixels, so that copies meet without a seam. */
  eachTile(visit: (left: number, top: number, width: number, height: number) => void): void {
    const halfWidth = this.worldWidth / 2;
    const halfHeight = this.worldHeight / 2;
    const centerX = this.x(this.world.minPxcor - 0.5) + halfWidth;
    const centerY = this.y(this.world.maxPycor + 0.5) + halfHeight;
    this.eachCopy(centerX, centerY, halfWidth, halfHeight, (x, y) => {
      const left = roundEdge(x - halfWidth);
      const top = roundEdge(y - halfHeight);
      const right = roundEdge(x + halfWidth);
      const bottom = roundEdge(y + halfHeight);
      if (right > 0 && bottom > 0 && left < this.width && top < this.height)
        visit(left, top, right - left, bottom - top);
    });
  }
}

/** Rounds alike two results that differ only by floating-point error around a half. */
const roundEdge = (pixel: number): number => Math.round(pixel + 1e-6);

function confine(value: number, min: number, max: number, wraps: boolean): [value: number, inside: boolean] {
  const low = min - 0.5;
  const span = max - min + 1;
  const wrapped = wraps ? value - Math.floor((value - low) / span) * span : value;
  return [Math.min(Math.max(wrapped, low), max + NEARLY_HALF), wraps || (value >= low && value <= low + span)];
}
