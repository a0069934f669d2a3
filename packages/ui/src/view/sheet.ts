import type { Camera } from '@hubbub/protocol';
import { CanvasSource, Container, Sprite, Texture } from 'pixi.js';
import { Memo } from './memo.ts';

/** A canvas to paint on, and the texture that shows it. */
export class Sheet {
  readonly context: CanvasRenderingContext2D;
  readonly texture: Texture;

  constructor(scaleMode: 'linear' | 'nearest' = 'linear') {
    const resource = Object.assign(document.createElement('canvas'), { width: 1, height: 1 });
    const source = new CanvasSource({ resource, scaleMode });
    this.context = source.context2D;
    this.texture = new Texture({ source, dynamic: true });
  }

  /** Makes the sheet clear, at this size. */
  reset(width: number, height: number): void {
    this.texture.source.resize(width, height);
    this.context.clearRect(0, 0, width, height);
  }

  /** Shows what has been painted since the last call. */
  publish(): void {
    this.texture.source.update();
  }

  destroy(): void {
    this.texture.destroy(true);
  }
}

/** A layer as large as the view, painted afresh when its part of the scene changes. Empty, it takes no memory. */
export class PaintedLayer {
  private readonly sheet = new Sheet('nearest');
  readonly display = new Sprite({ texture: this.sheet.texture, visible: false });
  /** What the layer was last painted from. */
  readonly basis = new Memo();

  /** Without `paint`, the layer is empty. */
  repaint(camera: Camera, paint?: (context: CanvasRenderingContext2D) => void): void {
    if (paint) {
      this.sheet.reset(camera.width, camera.height);
      paint(this.sheet.context);
      this.sheet.publish();
    } else if (this.display.visible) this.sheet.reset(1, 1);
    this.display.visible = paint !== undefined;
  }

  destroy(): void {
    this.sheet.destroy();
  }
}

/** A picture of the whole world, which moves with it and repeats across its wrapping edges. */
export class WorldPicture extends Container {
  constructor(private readonly sheet: Sheet) {
    super();
  }

  place(camera: Camera): void {
    let used = 0;
    camera.eachTile((left, top, width, height) => {
      const tile = this.children[used++] ?? this.addChild(new Sprite(this.sheet.texture));
      tile.position.set(left, top);
      tile.setSize(width, height);
    });
    for (const [index, tile] of this.children.entries()) tile.visible = index < used;
  }
}
