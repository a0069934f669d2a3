import type { WidgetPicture } from '@hubbub/engine';
import { type Box, cssColor, rgbaFromArgb } from '@hubbub/protocol';
import type { Canvas, SKRSContext2D } from '@napi-rs/canvas';
import { newCanvas } from './canvas.ts';

const MARGIN = 10;
const PADDING = 6;
const FONT_SIZE = 12;
const INK = '#1b2430';
const ACCENT = '#2563eb';
const EDGE = '#c4ccd8';
const PANEL = '#f1f4f9';
const SANS = 'Arial, "Liberation Sans", "DejaVu Sans", sans-serif';
const MONOSPACE = 'Menlo, Consolas, "Liberation Mono", "DejaVu Sans Mono", monospace';

type Context = SKRSContext2D;

function panel(context: Context, { x, y, width, height }: Box, fill: string): void {
  context.beginPath();
  context.roundRect(x + 0.5, y + 0.5, width - 1, height - 1, 4);
  context.fillStyle = fill;
  context.fill();
  context.strokeStyle = EDGE;
  context.stroke();
}

function write(
  context: Context,
  text: string,
  x: number,
  y: number,
  align: 'left' | 'center' | 'right' = 'left',
): void {
  context.fillStyle = INK;
  context.textAlign = align;
  context.fillText(text, x, y);
}

function wrapLines(context: Context, text: string, width: number): string[] {
  return text.split('\n').flatMap((paragraph) => {
    const lines: string[] = [];
    for (const word of paragraph.split(' ')) {
      const longer = `${lines.at(-1)} ${word}`;
      if (lines.length > 0 && context.measureText(longer).width <= width) lines[lines.length - 1] = longer;
      else lines.push(word);
    }
    return lines;
  });
}

/** A name, above a white field that holds the value. Returns the field. */
function field(context: Context, { width, height }: Box, name: string, text: string): Box {
  const box = { x: PADDING, y: 20, width: width - 2 * PADDING, height: height - 20 - PADDING / 2 };
  write(context, name, PADDING, 11);
  panel(context, box, 'white');
  write(context, text, 2 * PADDING, box.y + Math.min(box.height / 2, FONT_SIZE));
  return box;
}

/** Paints one widget, with the origin at its top left. */
function paintWidget(context: Context, { widget, text, fraction = 0, marks = [] }: WidgetPicture): void {
  const { width, height } = widget;
  if (widget.kind !== 'note') panel(context, { x: 0, y: 0, width, height }, widget.kind === 'output' ? 'white' : PANEL);
  switch (widget.kind) {
    case 'button':
      write(context, widget.display || widget.code, width / 2, height / 2, 'center');
      break;
    case 'slider': {
      const [length, breadth] = widget.vertical ? [height, width] : [width, height];
      if (widget.vertical) context.transform(0, -1, 1, 0, 0, height);
      write(context, widget.variable, PADDING, 11);
      write(context, `${text} ${widget.units}`.trim(), length - PADDING, 11, 'right');
      const track = length - 2 * PADDING;
      context.fillStyle = EDGE;
      context.fillRect(PADDING, breadth - 11, track, 4);
      context.fillStyle = ACCENT;
      context.fillRect(PADDING, breadth - 11, track * fraction, 4);
      context.fillRect(PADDING + (track - 4) * fraction, breadth - 15, 4, 12);
      break;
    }
    case 'switch':
      panel(context, { x: PADDING, y: height / 2 - 7, width: 14, height: 14 }, text === 'true' ? ACCENT : 'white');
      write(context, widget.variable, 2 * PADDING + 14, height / 2);
      break;
    case 'chooser':
    case 'input':
      field(context, widget, widget.variable, text);
      break;
    case 'monitor':
      field(context, widget, widget.display || widget.code, `${text} ${widget.units}`);
      break;
    case 'plot': {
      const area = field(context, widget, widget.display, '');
      context.beginPath();
      context.rect(area.x, area.y, area.width, area.height);
      context.clip();
      context.lineCap = 'square';
      for (const [x0, y0, x1, y1, color] of marks) {
        context.strokeStyle = cssColor(color);
        context.beginPath();
        context.moveTo(area.x + x0 * area.width, area.y + (1 - y0) * area.height);
        context.lineTo(area.x + x1 * area.width + 0.01, area.y + (1 - y1) * area.height);
        context.stroke();
      }
      break;
    }
    case 'output': {
      const spacing = widget.fontSize * 1.25;
      context.font = `${widget.fontSize}px ${MONOSPACE}`;
      const lines = text
        .trimEnd()
        .split('\n')
        .slice(-Math.max(1, Math.floor((height - PADDING) / spacing)));
      for (const [index, line] of lines.entries()) write(context, line, PADDING, PADDING / 2 + (index + 0.5) * spacing);
      break;
    }
    case 'note':
      context.fillStyle = cssColor(rgbaFromArgb(widget.background));
      context.fillRect(0, 0, width, height);
      context.font = `${widget.fontSize}px ${SANS}`;
      context.fillStyle = cssColor(rgbaFromArgb(widget.color));
      for (const [index, line] of wrapLines(context, widget.text, width).entries()) {
        context.fillText(line, 0, (index + 0.5) * widget.fontSize * 1.2);
      }
  }
}

/** A plain sketch of the interface in its author's layout, for `export-interface`. */
export function paintInterface(view: Canvas, pictures: readonly WidgetPicture[]): Canvas {
  const boxes = pictures.map(
    ({ widget }): Box => (widget.kind === 'view' ? { ...widget, width: view.width, height: view.height } : widget),
  );
  const canvas = newCanvas({
    width: Math.max(0, ...boxes.map((box) => box.x + box.width)) + MARGIN,
    height: Math.max(0, ...boxes.map((box) => box.y + box.height)) + MARGIN,
  });
  const context = canvas.getContext('2d');
  context.fillStyle = 'white';
  context.fillRect(0, 0, canvas.width, canvas.height);
  context.font = `${FONT_SIZE}px ${SANS}`;
  context.textBaseline = 'middle';
  for (const [index, picture] of pictures.entries()) {
    const { x, y, width, height } = boxes[index];
    context.save();
    context.translate(x, y);
    context.beginPath();
    context.rect(0, 0, width, height);
    context.clip();
    if (picture.widget.kind === 'view') context.drawImage(view, 0, 0);
    else paintWidget(context, picture);
    context.restore();
  }
  return canvas;
}
