import { Rectangle, Texture } from 'pixi.js';
import { Sheet } from './sheet.ts';

/** Many small pictures in rows on one square texture, so that they can all be drawn in one call. */
export class Atlas {
  readonly sheet = new Sheet();
  side = 0;
  /** Reused after a reset, since each listens to the sheet and is slow to destroy. */
  private readonly textures: Texture[] = [];
  private used = 0;
  private x = 0;
  private y = 0;
  private rowHeight = 0;
  private unpublished = false;

  /** Drops every picture. The textures given out so far must not be used again. */
  reset(side: number): void {
    this.side = side;
    this.used = this.x = this.y = this.rowHeight = 0;
    this.sheet.reset(side, side);
  }

  /** `paint` draws from (0, 0), and is clipped to the picture. Undefined when there is no room. */
  add(width: number, height: number, paint: (context: CanvasRenderingContext2D) => void): Texture | undefined {
    if (this.x + width > this.side) {
      this.x = 0;
      this.y += this.rowHeight;
      this.rowHeight = 0;
    }
    if (width > this.side || this.y + height > this.side) return undefined;
    const { context, texture: whole } = this.sheet;
    context.save();
    context.translate(this.x, this.y);
    context.beginPath();
    context.rect(0, 0, width, height);
    context.clip();
    paint(context);
    context.restore();

    this.textures[this.used] ??= new Texture({ source: whole.source, frame: new Rectangle() });
    const texture = this.textures[this.used++];
    texture.frame.set(this.x, this.y, width, height);
    texture.updateUvs();
    this.x += width + 1;
    this.rowHeight = Math.max(this.rowHeight, height + 1);
    this.unpublished = true;
    return texture;
  }

  publish(): void {
    if (this.unpublished) this.sheet.publish();
    this.unpublished = false;
  }
}
