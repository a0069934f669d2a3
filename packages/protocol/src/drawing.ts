import type { Rgba } from './colors.ts';

interface Ink {
  readonly color: Rgba;
  /** Makes the pixels that it covers clear, instead of colouring them. */
  readonly erase: boolean;
}

/** A pen's trail, with round ends. It has been cut at the world's edges already, so it never wraps. */
export interface DrawnLine extends Ink {
  readonly kind: 'line';
  readonly x0: number;
  readonly y0: number;
  readonly x1: number;
  readonly y1: number;
  /** `pen-size`: in pixels at the model's own patch size. */
  readonly width: number;
}

/** A turtle's shape without its label. It shows on both sides of a wrapping edge, as the turtle did. */
export interface TurtleStamp extends Ink {
  readonly kind: 'turtle';
  readonly shape: string;
  readonly x: number;
  readonly y: number;
  readonly heading: number;
  readonly size: number;
  /** The thickness of the shape's lines, in patches; 0 is one pixel. */
  readonly lineThickness: number;
}

/** A link's shape without its label. The second end lies along the shortest path, so it may be beyond a wrapping edge. */
export interface LinkStamp extends Ink {
  readonly kind: 'link';
  readonly shape: string;
  readonly x0: number;
  readonly y0: number;
  readonly x1: number;
  readonly y1: number;
  /** In patches; 0 is one pixel. */
  readonly thickness: number;
  readonly directed: boolean;
  /** The size of the turtle at the second end, which the direction's mark stops short of. */
  readonly endSize: number;
}

/** A picture stretched over a rectangle of the world. */
export interface DrawnImage {
  readonly kind: 'image';
  /** A `data:` URL that holds a PNG or a JPEG. */
  readonly url: string;
  readonly left: number;
  readonly top: number;
  readonly width: number;
  readonly height: number;
}

/**
 * One step of the drawing layer, in world coordinates (y upwards, patch centres on whole numbers).
 * Painting a drawing's operations in order on a clear layer gives the drawing. Each survives JSON unchanged.
 */
export type DrawingOperation = DrawnLine | TurtleStamp | LinkStamp | DrawnImage;
