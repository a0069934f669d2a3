import type { SceneLabel } from '../scene.ts';
import type { Camera } from './camera.ts';
import { type Canvas2D, cssColor } from './canvas.ts';

const FAMILY = 'Arial, Helvetica, "Liberation Sans", "DejaVu Sans", sans-serif';
/** Shares of the font size. They are fixed, so that a label sits in the same place whichever font a device has. */
const ASCENT = 0.93;
const DESCENT = 0.24;

/** How labels are set, in pixels. */
export interface LabelStyle {
  readonly font: string;
  readonly ascent: number;
  readonly lineHeight: number;
  /** From the bottom of the agent's square down to the first baseline. */
  readonly drop: number;
}

/** Text that fits in a patch stands on the patch's lower edge. Taller text hangs a little below it. */
export function labelStyle(camera: Camera, fontSize: number): LabelStyle {
  const { unit, patchSize } = camera;
  const ascent = Math.ceil(fontSize * ASCENT);
  const descent = Math.ceil(fontSize * DESCENT);
  const drop = patchSize >= ascent + descent ? -descent : Math.max(0, ascent - patchSize) / 4;
  return {
    font: `${(fontSize * unit).toFixed(2)}px ${FAMILY}`,
    ascent: ascent * unit,
    lineHeight: (ascent + descent) * unit,
    drop: drop * unit,
  };
}

/** A label's lines and their extent in pixels. All lines start where the first does. */
export interface LabelBox {
  readonly lines: readonly string[];
  readonly firstWidth: number;
  readonly width: number;
  readonly height: number;
}

/** The context's font must be the style's. */
export function measureLabel(context: Canvas2D, style: LabelStyle, text: string): LabelBox {
  const lines = text.split('\n');
  const widths = lines.map((line) => context.measureText(line).width);
  const width = widths.reduce((widest, each) => Math.max(widest, each));
  return { lines, firstWidth: widths[0], width, height: lines.length * style.lineHeight };
}

/** Visits the top left pixel of each copy of a label whose first line ends at the world point (xcor, ycor). */
export function eachLabelCopy(
  camera: Camera,
  style: LabelStyle,
  box: LabelBox,
  xcor: number,
  ycor: number,
  visit: (left: number, top: number) => void,
): void {
  const halfWidth = box.width / 2;
  const halfHeight = box.height / 2;
  const centerX = camera.x(xcor) - box.firstWidth + halfWidth;
  const centerY = camera.y(ycor) + style.drop - style.ascent + halfHeight;
  camera.eachCopy(centerX, centerY, halfWidth, halfHeight, (x, y) =>
    visit(Math.round(x - halfWidth), Math.round(y - halfHeight)),
  );
}

/** Uses the context's font and fill. */
export function paintLabelText(context: Canvas2D, style: LabelStyle, box: LabelBox, left: number, top: number): void {
  for (const [index, line] of box.lines.entries()) {
    context.fillText(line, left, top + Math.round(style.ascent + index * style.lineHeight));
  }
}

/** The context's font must be the style's. */
export function paintLabel(
  context: Canvas2D,
  camera: Camera,
  style: LabelStyle,
  { label, labelColor }: SceneLabel,
  xcor: number,
  ycor: number,
): void {
  if (label === '') return;
  const box = measureLabel(context, style, label);
  context.fillStyle = cssColor(labelColor);
  eachLabelCopy(camera, style, box, xcor, ycor, (left, top) => paintLabelText(context, style, box, left, top));
}
