import type { DrawingOperation, LinkShape, Rgba, TurtleShape, WorldDimensions } from '@hubbub/protocol';
import type { Answer, Failure } from '../files/file-system.ts';

export interface Size {
  readonly width: number;
  readonly height: number;
}

/** A picture that any browser can show. */
export interface Picture extends Size {
  /** A `data:` URL that holds a PNG or a JPEG. */
  readonly url: string;
}

export interface Pixels extends Size {
  /** Row by row, from the top left. */
  readonly colors: readonly Rgba[];
}

/** A drawing layer, with all that painting it takes. */
export interface Layer {
  readonly world: WorldDimensions;
  readonly turtleShapes: readonly TurtleShape[];
  readonly linkShapes: readonly LinkShape[];
  readonly operations: Iterable<DrawingOperation>;
}

/**
 * Decodes and paints pictures. Calls are synchronous and never throw, and every answer survives JSON unchanged.
 * An answer depends on the call's inputs alone, so a journal need not record it. It must not record `paintLayer`,
 * which also runs when a frame is made. Picture files come and go as base64.
 */
export interface Images {
  /** A picture file, made smaller if it has far more pixels than a screen could show at the size `shownAt`. */
  load(file: string, shownAt: Size): Answer<Picture>;
  /** A picture file's pixels, scaled to just fit `box` with its proportions kept, as `import-pcolors` scales them. */
  sample(file: string, box: Size): Answer<Pixels>;
  /** A PNG file of the layer on a clear ground, with `scale` pixels for each pixel of the model's view. */
  paintLayer(layer: Layer, scale: number): Answer<string>;
}

const NO_IMAGES: Failure = { ok: false, cause: 'refused', message: 'Pictures cannot be read or painted here.' };

/** For a host that handles no pictures. */
export const noImages: Images = {
  load: () => NO_IMAGES,
  sample: () => NO_IMAGES,
  paintLayer: () => NO_IMAGES,
};
