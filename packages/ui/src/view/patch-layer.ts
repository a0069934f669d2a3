import { type Camera, type Scene, worldColumns, worldRows } from '@hubbub/protocol';
import { Memo } from './memo.ts';
import { Sheet, WorldPicture } from './sheet.ts';

/** The patches, as a texture with one pixel for each. */
export class PatchLayer {
  private readonly sheet = new Sheet('nearest');
  private readonly colors = new Memo();
  private pixels = new ImageData(1, 1);
  readonly display = new WorldPicture(this.sheet);

  update(scene: Scene, camera: Camera): void {
    const { patchColors, dimensions, revisions } = scene;
    if (this.colors.changed(patchColors, revisions.world, revisions.patchColors)) {
      const [columns, rows] = [worldColumns(dimensions), worldRows(dimensions)];
      if (this.pixels.width !== columns || this.pixels.height !== rows) {
        this.pixels = new ImageData(columns, rows);
        this.sheet.reset(columns, rows);
      }
      const bytes = new DataView(this.pixels.data.buffer);
      const count = Math.min(patchColors.length, columns * rows);
      for (let patch = 0; patch < count; patch++) bytes.setInt32(4 * patch, patchColors[patch] | 0xff);
      this.sheet.context.putImageData(this.pixels, 0, 0);
      this.sheet.publish();
    }
    this.display.place(camera);
  }

  destroy(): void {
    this.sheet.destroy();
  }
}
