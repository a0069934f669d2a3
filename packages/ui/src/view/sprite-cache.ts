import {
  clipToSquare,
  elementColor,
  isCropped,
  type LabelBox,
  type LabelStyle,
  measureLabel,
  paintElement,
  paintLabelText,
  shapeExtent,
  type TurtleShape,
} from '@hubbub/protocol';
import type { Texture } from 'pixi.js';
import type { Atlas } from './atlas.ts';

const WHITE = 0xffffffff;
/** Clear pixels around a label, for letters that overhang. */
export const LABEL_MARGIN = 3;

/** A shape as two pictures: its recoloured parts in white, for tinting, and over them what shows of the others. */
export interface ShapeSprite {
  readonly tinted: Texture | null;
  readonly fixed: Texture | null;
  /** The size in pixels at which the shape was painted. */
  readonly size: number;
}

export interface LabelSprite {
  readonly texture: Texture;
  readonly box: LabelBox;
}

/** Paints shapes and labels into an atlas when they are first needed. Each method gives undefined when it is full. */
export class SpriteCache {
  private readonly shapes = new Map<TurtleShape, Map<number, ShapeSprite>>();
  private readonly labels = new Map<string, LabelSprite>();

  constructor(private readonly atlas: Atlas) {}

  /** Sizes go in steps of √2. A shape is painted 1.4 to 2 times too large, and so stays sharp when it is turned. */
  shape(shape: TurtleShape, shownSize: number, shownLineWidth: number): ShapeSprite | undefined {
    const step = Math.max(0, Math.floor(2 * Math.log2(shownSize)) + 2);
    const size = 2 ** (step / 2);
    const halfPixels = Math.max(1, Math.round((2 * shownLineWidth * size) / shownSize));
    const key = halfPixels * 256 + step;
    let sizes = this.shapes.get(shape);
    if (!sizes) {
      sizes = new Map();
      this.shapes.set(shape, sizes);
    }
    const known = sizes.get(key);
    if (known) return known;

    const tinted = this.paintPart(shape, true, size, halfPixels / 2);
    const fixed = this.paintPart(shape, false, size, halfPixels / 2);
    if (tinted === undefined || fixed === undefined) return undefined;
    const sprite = { tinted, fixed, size };
    sizes.set(key, sprite);
    return sprite;
  }

  /** Null when the shape has no such part. */
  private paintPart(
    shape: TurtleShape,
    recolored: boolean,
    size: number,
    lineWidth: number,
  ): Texture | null | undefined {
    if (!shape.elements.some((element) => element.recolored === recolored)) return null;
    const middle = Math.ceil(shapeExtent(shape) * size + lineWidth) + 1;
    const placement = { x: middle, y: middle, size, heading: 0, lineWidth };
    return this.atlas.add(2 * middle, 2 * middle, (context) => {
      if (isCropped(shape)) clipToSquare(context, placement);
      for (const element of shape.elements) {
        if (recolored && !element.recolored) continue;
        context.globalCompositeOperation = element.recolored === recolored ? 'source-over' : 'destination-out';
        paintElement(context, element, elementColor(element, WHITE), placement);
      }
    });
  }

  /** In white. The cache holds one style only. */
  label(text: string, style: LabelStyle): LabelSprite | undefined {
    const known = this.labels.get(text);
    if (known) return known;
    this.atlas.sheet.context.font = style.font;
    const box = measureLabel(this.atlas.sheet.context, style, text);
    const [width, height] = [box.width, box.height].map((side) => Math.ceil(side) + 2 * LABEL_MARGIN);
    const texture = this.atlas.add(width, height, (context) => {
      context.fillStyle = '#fff';
      paintLabelText(context, style, box, LABEL_MARGIN, LABEL_MARGIN);
    });
    if (!texture) return undefined;
    const sprite = { texture, box };
    this.labels.set(text, sprite);
    return sprite;
  }
}
