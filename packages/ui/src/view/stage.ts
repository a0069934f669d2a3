import 'pixi.js/unsafe-eval';
import {
  BEYOND_THE_WORLD,
  Camera,
  paintLinks,
  paintPatchLabels,
  paintSpotlight,
  paintTurtles,
  type Scene,
} from '@hubbub/protocol';
import { CanvasRenderer, Container, Ticker, WebGLRenderer } from 'pixi.js';
import { DrawingLayer } from './drawing-layer.ts';
import { Memo } from './memo.ts';
import { PatchLayer } from './patch-layer.ts';
import { PixelCrowd } from './pixel-crowd.ts';
import { PaintedLayer } from './sheet.ts';
import { SpriteCrowd } from './sprite-crowd.ts';

export type RendererKind = 'webgl' | 'canvas';

/** Fewer turtles than this are painted as vectors, which is the sharpest way. More are a crowd, drawn for speed. */
const CROWD_SIZE = 300;

/** The pixi.js side of a view. It is loaded lazily, so the page's own code may import only its types. */
export class Stage {
  private readonly patches = new PatchLayer();
  private readonly patchLabels = new PaintedLayer();
  private readonly drawing: DrawingLayer;
  private readonly links = new PaintedLayer();
  private readonly turtles = new PaintedLayer();
  private readonly crowd: SpriteCrowd | PixelCrowd;
  private readonly spotlight = new PaintedLayer();
  private readonly root = new Container();
  private readonly shown = new Memo();

  /** Falls back to the canvas renderer when WebGL does not start. `wake` asks for another call of `draw`. */
  static async create(kind: RendererKind, wake: () => void): Promise<Stage> {
    // pixi.js's own clock would run on every animation frame, only to collect textures that are managed here.
    Ticker.system.autoStart = false;
    const renderer = kind === 'webgl' ? new WebGLRenderer() : new CanvasRenderer();
    try {
      await renderer.init({
        width: 1,
        height: 1,
        background: BEYOND_THE_WORLD >>> 8,
        skipExtensionImports: true,
        gcActive: false,
      });
    } catch (error) {
      if (kind === 'canvas') throw error;
      return Stage.create('canvas', wake);
    }
    return new Stage(renderer, kind, wake);
  }

  private constructor(
    private readonly renderer: WebGLRenderer | CanvasRenderer,
    kind: RendererKind,
    wake: () => void,
  ) {
    this.drawing = new DrawingLayer(wake);
    this.crowd = kind === 'webgl' ? new SpriteCrowd() : new PixelCrowd();
    this.root.addChild(...this.layers().map((layer) => layer.display));
    this.canvas.dataset.renderer = kind;
  }

  get canvas(): HTMLCanvasElement {
    return this.renderer.canvas as HTMLCanvasElement;
  }

  /** From the bottom up, in the desktop's order. */
  private layers(): { readonly display: Container; destroy(): void }[] {
    const { patches, patchLabels, drawing, links, turtles, crowd, spotlight } = this;
    return [patches, patchLabels, drawing, links, turtles, ...(crowd instanceof SpriteCrowd ? [crowd] : []), spotlight];
  }

  /** Redraws what has changed since the last call, and reports whether anything had. */
  draw(scene: Scene, width: number, height: number): boolean {
    const { revisions } = scene;
    const camera = Camera.of(scene, width, height);
    const framing = [scene, revisions.world, width, height, camera.left, camera.top, camera.scale];
    const drawingChanged = this.drawing.update(scene, camera);
    if (!this.shown.changed(...framing, ...Object.values(revisions)) && !drawingChanged) return false;

    const refresh = (layer: PaintedLayer, needed: boolean, paint: typeof paintLinks, ...parts: number[]): void => {
      if (!layer.basis.changed(...framing, ...parts)) return;
      layer.repaint(camera, needed ? (context) => paint(context, camera, scene) : undefined);
    };
    const lit = scene.perspective.mode !== 'observe';
    this.patches.update(scene, camera);
    refresh(this.patchLabels, scene.patchLabels.size > 0, paintPatchLabels, revisions.patchLabels);
    refresh(this.links, scene.links.size > 0, paintLinks, revisions.links, revisions.turtles);
    if (this.turtles.basis.changed(...framing, revisions.turtles)) this.drawTurtles(scene, camera);
    refresh(this.spotlight, lit, paintSpotlight, revisions.perspective, revisions.links, revisions.turtles);

    if (this.canvas.width !== width || this.canvas.height !== height) this.renderer.resize(width, height);
    this.renderer.render(this.root);
    return true;
  }

  private drawTurtles(scene: Scene, camera: Camera): void {
    const { crowd } = this;
    const crowded = scene.turtles.size >= CROWD_SIZE;
    const asSprites = crowd instanceof SpriteCrowd && crowded && crowd.update(scene, camera);
    if (crowd instanceof SpriteCrowd) crowd.display.visible = asSprites;
    const paint = (context: CanvasRenderingContext2D): void => {
      const asPixels = crowd instanceof PixelCrowd && crowded && crowd.paint(context, camera, scene);
      if (!asPixels) paintTurtles(context, camera, scene);
    };
    this.turtles.repaint(camera, asSprites || scene.turtles.size === 0 ? undefined : paint);
  }

  destroy(): void {
    this.canvas.remove();
    this.root.destroy({ children: true });
    this.renderer.destroy();
    for (const layer of this.layers()) layer.destroy();
  }
}
