import {
  type Camera,
  paintShape,
  paintTurtleLabels,
  type Rgba,
  type Scene,
  shapeReach,
  type TurtleShape,
  turtleShapeFinder,
  visibleTurtles,
} from '@hubbub/protocol';
import { type Figure, figureOf } from './turtle-figure.ts';

/** A turtle that reaches further than this many pixels from its centre is better painted as vectors. */
const MAX_REACH = 32;
const MAX_CACHED_VALUES = 4_000_000;
/** The red and blue of a pixel, or after a shift its green and alpha, so that one multiplication scales both. */
const PAIR = 0x00ff00ff;

/**
 * Four numbers for each pixel that a figure covers: x and y from its centre, its colour for a black turtle as
 * premultiplied 0xAABBGGRR, and from 0 to 256 how much of the turtle's colour to add to that.
 */
type Stencil = Int32Array;

const scaled = (pixel: number, share: number): number =>
  ((Math.imul(pixel & PAIR, share) >>> 8) & PAIR) | (Math.imul((pixel >>> 8) & PAIR, share) & ~PAIR);

/**
 * Many small turtles without WebGL. A canvas needs microseconds for each path or image, so this copies cached
 * pixels itself. Turtles land on whole pixels, and their labels lie over all of them.
 */
export class PixelCrowd {
  private readonly scratch = document.createElement('canvas').getContext('2d', { willReadFrequently: true });
  private stencils = new Map<TurtleShape, Map<number, Stencil>>();
  private cachedValues = 0;
  private image = new ImageData(1, 1);

  /** Reports false, having painted nothing, when a turtle is too large. */
  paint(context: CanvasRenderingContext2D, camera: Camera, scene: Scene): boolean {
    const { width, height } = camera;
    if (this.image.width !== width || this.image.height !== height) this.image = new ImageData(width, height);
    const pixels = new Int32Array(this.image.data.buffer).fill(0);
    const shapeNamed = turtleShapeFinder(scene.turtleShapes);
    const turtles = visibleTurtles(scene);
    for (const turtle of turtles) {
      const figure = figureOf(camera, turtle, shapeNamed);
      if (figure.size <= 0) continue;
      const reach = shapeReach(figure.shape, figure.size, figure.lineWidth);
      const stencil = reach <= MAX_REACH && this.stencil(figure, Math.ceil(reach) + 1);
      if (!stencil) return false;
      camera.eachCopy(camera.x(turtle.x), camera.y(turtle.y), reach, reach, (x, y) =>
        blend(pixels, width, height, stencil, Math.floor(x), Math.floor(y), turtle.color),
      );
    }
    unpremultiply(pixels);
    context.putImageData(this.image, 0, 0);
    paintTurtleLabels(context, camera, scene, turtles);
    return true;
  }

  private stencil({ shape, size, lineWidth, heading }: Figure, reach: number): Stencil | undefined {
    const quarters = Math.max(1, Math.round(4 * size));
    const halves = Math.round(2 * lineWidth);
    const turns = size < 12 ? 40 : 120;
    const turn = Math.round((heading * turns) / 360) % turns;
    const key = (quarters * 128 + halves) * 128 + turn;
    const known = this.stencils.get(shape)?.get(key);
    if (known || !this.scratch) return known;

    const { scratch } = this;
    const side = 2 * reach + 1;
    const placement = {
      x: side / 2,
      y: side / 2,
      size: quarters / 4,
      lineWidth: halves / 2,
      heading: (turn * 360) / turns,
    };
    const [dark, light] = [0x000000ff, 0xffffffff].map((color) => {
      scratch.clearRect(0, 0, scratch.canvas.width, scratch.canvas.height);
      paintShape(scratch, shape, color, placement);
      return scratch.getImageData(0, 0, side, side).data;
    });
    const stencil = cutStencil(dark, light, reach);
    this.cachedValues += stencil.length;
    if (this.cachedValues > MAX_CACHED_VALUES) [this.stencils, this.cachedValues] = [new Map(), 0];
    this.stencils.set(shape, (this.stencils.get(shape) ?? new Map()).set(key, stencil));
    return stencil;
  }
}

/** From square pictures of a figure as a black turtle and as a white one. */
function cutStencil(dark: Uint8ClampedArray, light: Uint8ClampedArray, reach: number): Stencil {
  const side = 2 * reach + 1;
  const values: number[] = [];
  for (let pixel = 0, at = 0; at < dark.length; pixel++, at += 4) {
    const alpha = dark[at + 3];
    if (alpha === 0) continue;
    const [red, green, blue] = [0, 1, 2].map((part) => Math.floor((dark[at + part] * alpha) / 255));
    // Capped, so that rounding can never carry one part of a pixel into the next.
    const own = Math.min(Math.max(0, ((light[at] - dark[at]) * alpha) / 255), alpha - Math.max(red, green, blue));
    const color = (alpha << 24) | (blue << 16) | (green << 8) | red;
    values.push((pixel % side) - reach, Math.floor(pixel / side) - reach, color, (own * 256) / 255);
  }
  return Int32Array.from(values);
}

function blend(
  pixels: Int32Array,
  width: number,
  height: number,
  stencil: Stencil,
  x: number,
  y: number,
  color: Rgba,
): void {
  const tint = ((color & 0xff00) << 8) | ((color >>> 8) & 0xff00) | (color >>> 24);
  const opacity = (color & 0xff) + ((color & 0xff) >> 7);
  for (let at = 0; at < stencil.length; at += 4) {
    const column = x + stencil[at];
    const row = y + stencil[at + 1];
    if (column < 0 || column >= width || row < 0 || row >= height) continue;
    const solid = (stencil[at + 2] + scaled(tint, stencil[at + 3])) | 0;
    const ink = opacity === 256 ? solid : scaled(solid, opacity);
    const index = row * width + column;
    pixels[index] = ink + scaled(pixels[index], 256 - (ink >>> 24));
  }
}

function unpremultiply(pixels: Int32Array): void {
  for (let at = 0; at < pixels.length; at++) {
    const pixel = pixels[at];
    const alpha = pixel >>> 24;
    if (alpha !== 0 && alpha !== 255) pixels[at] = (alpha << 24) | scaled(pixel & 0xffffff, (0xff00 / alpha) | 0);
  }
}
