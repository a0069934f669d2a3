import type { Answer, Images, Layer, Pixels } from '@hubbub/engine';
import {
  Camera,
  type DrawingOperation,
  type ImageLookup,
  naturalSize,
  paintDrawing,
  paintScene,
  type Scene,
  unpackRgba,
} from '@hubbub/protocol';
import type { Canvas, Image } from '@napi-rs/canvas';
import { BadPicture, decodeImage, newCanvas } from './canvas.ts';
import { paintInterface } from './paint-interface.ts';
import { loadPicture, samplePicture } from './read-picture.ts';

/** The canvas records its calls and paints them when its pixels are read, so a long drawing is painted in batches. */
const BATCH = 20_000;

function attempt<T>(action: () => T): Answer<T> {
  try {
    return { ok: true, value: action() };
  } catch (error) {
    const { message } = error as Error;
    return {
      ok: false,
      cause: 'unreadable',
      message: error instanceof BadPicture ? message : `Could not paint: ${message}`,
    };
  }
}

const bytesOf = (base64: string): Buffer => Buffer.from(base64, 'base64');
const pngOf = (canvas: Canvas): string => canvas.toBuffer('image/png').toString('base64');
const imageAt: ImageLookup<Image> = (url) => decodeImage(bytesOf(url.slice(url.indexOf(',') + 1)));

function layerCanvas(layer: Layer, scale: number): Canvas {
  const { width, height } = naturalSize(layer);
  const canvas = newCanvas({ width: width * scale, height: height * scale });
  const context = canvas.getContext('2d');
  const camera = new Camera(layer, canvas.width, canvas.height);
  let batch: DrawingOperation[] = [];
  for (const operation of layer.operations) {
    if (batch.push(operation) < BATCH) continue;
    paintDrawing(context, camera, layer, batch, imageAt);
    context.getImageData(0, 0, 1, 1);
    batch = [];
  }
  paintDrawing(context, camera, layer, batch, imageAt);
  return canvas;
}

function viewCanvas(scene: Scene): Canvas {
  const canvas = newCanvas(naturalSize(scene));
  paintScene(canvas.getContext('2d'), scene, { images: imageAt });
  return canvas;
}

function pixelCanvas(pixels: Pixels): Canvas {
  const canvas = newCanvas(pixels);
  const context = canvas.getContext('2d');
  const image = context.createImageData(canvas.width, canvas.height);
  for (const [index, color] of pixels.colors.entries()) image.data.set(unpackRgba(color), index * 4);
  context.putImageData(image, 0, 0);
  return canvas;
}

/** Pictures on Skia. Nothing is loaded until a model first uses one. */
export const canvasImages: Images = {
  load: (file, shownAt) => attempt(() => loadPicture(bytesOf(file), shownAt)),
  sample: (file, box) => attempt(() => samplePicture(bytesOf(file), box)),
  paintLayer: (layer, scale) => attempt(() => pngOf(layerCanvas(layer, scale))),
  paintView: (scene) => attempt(() => pngOf(viewCanvas(scene))),
  paintInterface: (scene, widgets) => attempt(() => pngOf(paintInterface(viewCanvas(scene), widgets))),
  encode: (pixels) => attempt(() => pngOf(pixelCanvas(pixels))),
};
