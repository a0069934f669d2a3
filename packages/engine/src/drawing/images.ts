import type { DrawingOperation, Rgba, Scene, Stage, Widget } from '@hubbub/protocol';
import type { Answer, Failure } from '../files/file-system.ts';

export interface Size {
  readonly width: number;
  readonly height: number;
}

/** A picture that any browser can show. Its size is that of the file that it came from. */
export interface Picture extends Size {
  /** A `data:` URL that holds a PNG or a JPEG. */
  readonly url: string;
}

export interface Pixels extends Size {
  /** Row by row, from the top left. */
  readonly colors: readonly Rgba[];
}

/** A drawing layer, with all that painting it takes. */
export interface Layer extends Stage {
  readonly operations: Iterable<DrawingOperation>;
}

/** A line on a plot, in fractions of the plot from its bottom left. */
export type PlotMark = readonly [x0: number, y0: number, x1: number, y1: number, color: Rgba];

/** A widget as it looks now. */
export interface WidgetPicture {
  readonly widget: Widget;
  /** Its value, or the end of an output area's text. */
  readonly text: string;
  /** How far along a slider's thumb is, from 0 to 1. */
  readonly fraction?: number;
  readonly marks?: readonly PlotMark[];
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
  /** A PNG file of the view. */
  paintView(scene: Scene): Answer<string>;
  /** A PNG file of the widgets, with the scene in the view's place. */
  paintInterface(scene: Scene, widgets: readonly WidgetPicture[]): Answer<string>;
  /** A PNG file of these pixels. */
  encode(pixels: Pixels): Answer<string>;
}

const NO_IMAGES: Failure = { ok: false, cause: 'refused', message: 'Pictures cannot be read or painted here.' };

/** For a host that handles no pictures. */
export const noImages: Images = {
  load: () => NO_IMAGES,
  sample: () => NO_IMAGES,
  paintLayer: () => NO_IMAGES,
  paintView: () => NO_IMAGES,
  paintInterface: () => NO_IMAGES,
  encode: () => NO_IMAGES,
};
