import { Camera, paintDrawing, type Scene } from '@hubbub/protocol';
import { Memo } from './memo.ts';
import { Sheet, WorldPicture } from './sheet.ts';

/** A long drawing is painted over several frames, so that the page stays responsive. */
const OPERATIONS_A_FRAME = 20_000;
/** Bounds the memory that a close follow radius would ask for. */
const MAX_SIDE = 3072;

/** Decodes by hand, since a content security policy may forbid loading or fetching a `data:` URL. */
async function decode(url: string): Promise<ImageBitmap> {
  const text = atob(url.slice(url.indexOf(',') + 1));
  const bytes = new Uint8Array(text.length);
  for (let at = 0; at < text.length; at++) bytes[at] = text.charCodeAt(at);
  return createImageBitmap(new Blob([bytes]));
}

/** The drawing, at the screen's resolution. Only new operations are painted, until it is cleared or resized. */
export class DrawingLayer {
  private readonly sheet = new Sheet();
  private readonly basis = new Memo();
  private painted = 0;
  private images = new Map<string, ImageBitmap | 'decoding' | 'broken'>();
  readonly display = new WorldPicture(this.sheet);

  /** `wake` asks for another frame. */
  constructor(private readonly wake: () => void) {}

  /** Reports whether the layer's picture changed. */
  update(scene: Scene, camera: Camera): boolean {
    const { drawing, revisions } = scene;
    const shrink = Math.min(1, MAX_SIDE / Math.max(camera.worldWidth, camera.worldHeight));
    const [width, height] = [camera.worldWidth, camera.worldHeight].map((side) =>
      Math.max(1, Math.round(side * shrink)),
    );
    const restart =
      this.basis.changed(scene, revisions.world, revisions.drawingEpoch, width, height) ||
      drawing.length < this.painted;
    if (restart) {
      this.painted = 0;
      // The old picture stays until the new one starts, or a drawing that was flattened to an image would blink.
      this.display.visible &&= drawing.length > 0;
      this.forgetUnusedImages(scene);
      if (drawing.length === 0) this.sheet.reset(1, 1);
    }

    const start = this.painted;
    const limit = Math.min(drawing.length, start + OPERATIONS_A_FRAME);
    for (; this.painted < limit; this.painted++) {
      const operation = drawing[this.painted];
      if (operation.kind === 'image' && !this.isDecoded(operation.url)) break;
    }
    if (this.painted === limit && limit < drawing.length) this.wake();
    if (this.painted > start) {
      if (start === 0) this.sheet.reset(width, height);
      paintDrawing(
        this.sheet.context,
        new Camera(scene, width, height),
        scene,
        drawing.slice(start, this.painted),
        (url) => {
          const image = this.images.get(url);
          return typeof image === 'object' ? image : undefined;
        },
      );
      this.sheet.publish();
      this.display.visible = true;
    }
    this.display.place(camera);
    return restart || this.painted > start;
  }

  /** Starts decoding a new picture. What was drawn after it has to wait, to stay on top. */
  private isDecoded(url: string): boolean {
    if (!this.images.has(url)) {
      this.images.set(url, 'decoding');
      void decode(url)
        .catch(() => 'broken' as const)
        .then((image) => {
          this.images.set(url, image);
          this.wake();
        });
    }
    return this.images.get(url) !== 'decoding';
  }

  private forgetUnusedImages({ drawing }: Scene): void {
    if (this.images.size === 0) return;
    const used = new Set(drawing.flatMap((operation) => (operation.kind === 'image' ? operation.url : [])));
    this.images = new Map([...this.images].filter(([url]) => used.has(url)));
  }

  destroy(): void {
    this.sheet.destroy();
  }
}
