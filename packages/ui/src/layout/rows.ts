import type { Widget } from '@hubbub/protocol';
import { widgetName } from '../widgets/names.ts';
import type { Block } from './blocks.ts';
import { linesOf, right } from './geometry.ts';

export const GAP = 8;
export const TOUCH_TARGET = 44;

export interface Row {
  /** The least height. A row grows when its text needs more room than was estimated. */
  readonly height: number;
  readonly cells: readonly { readonly widget: Widget; readonly x: number; readonly width: number }[];
}

const CHARACTER_WIDTH = 7;
const LINE_HEIGHT = 18;

function wantedWidth(widget: Widget): number {
  const label = widgetName(widget).length * CHARACTER_WIDTH;
  switch (widget.kind) {
    case 'monitor':
      return Math.max(72, Math.min(label * 0.8 + 20, 170), widget.width * 0.9);
    case 'button':
      return Math.max(100, label + 32, widget.width);
    case 'switch':
      return Math.max(140, label + 70);
    case 'slider':
      return Math.max(190, label + 70);
    case 'chooser':
    case 'input':
      return Math.max(160, label + 24, widget.width);
    case 'note':
      return Number.POSITIVE_INFINITY;
    default:
      return 300;
  }
}

function heightAt(widget: Widget, width: number): number {
  switch (widget.kind) {
    case 'button':
    case 'switch':
      return 52;
    case 'monitor':
      return 50;
    case 'input':
      return widget.multiline ? 120 : 72;
    case 'slider':
      return 68;
    case 'chooser':
      return 72;
    case 'note': {
      const lines = widget.text.trim().split('\n');
      const wrapped = lines.map((line) => Math.max(1, Math.ceil((line.length * 6) / width)));
      return wrapped.reduce((sum, count) => sum + count) * LINE_HEIGHT;
    }
    default:
      return Math.round(Math.min(260, Math.max(170, (width * widget.height) / Math.max(1, widget.width))));
  }
}

/** Shares a row's whole width among its widgets. */
function stretch(widgets: readonly Widget[], width: number): Row {
  const wants = widgets.map((widget) => Math.min(width, wantedWidth(widget)));
  const spare = (width - GAP * (widgets.length - 1) - wants.reduce((sum, want) => sum + want)) / widgets.length;
  let x = 0;
  const cells = widgets.map((widget, index) => {
    const cell = { widget, x, width: wants[index] + spare };
    x += cell.width + GAP;
    return cell;
  });
  return { cells, height: Math.max(...cells.map((cell) => heightAt(cell.widget, cell.width))) };
}

const isTall = (widget: Widget): boolean => heightAt(widget, 300) > 100;

/** Fills rows as words fill lines. */
function wrap(widgets: readonly Widget[], width: number): Row[] {
  const lines: Widget[][] = [];
  let used = 0;
  for (const widget of widgets) {
    const line = lines.at(-1);
    used += GAP + wantedWidth(widget);
    if (line && used <= width && isTall(line[0]) === isTall(widget)) {
      line.push(widget);
    } else {
      lines.push([widget]);
      used = wantedWidth(widget);
    }
  }
  return lines.map((line) => stretch(line, width));
}

/** A pad's buttons in their author's arrangement, enlarged. A pad too wide for fingers wraps line by line. */
function padRows(pad: Block, width: number): Row[] {
  const lines = linesOf(pad.members);
  const spreadOut = lines.length === 1 || lines.every((line) => line.length === 1 && line[0].width > 0.6 * pad.width);
  const scale = Math.min((width + GAP) / pad.width, spreadOut ? Number.POSITIVE_INFINITY : 1.8);
  const margin = (width + GAP - pad.width * scale) / 2;
  const rows = lines.map((line) => ({
    height: 52,
    cells: line.map((widget, index) => {
      const end = Math.min(right(widget), line[index + 1]?.x ?? Number.POSITIVE_INFINITY);
      return { widget, x: margin + (widget.x - pad.x) * scale, width: (end - widget.x) * scale - GAP };
    }),
  }));
  const usable = rows.every((row) => row.cells.every((cell) => cell.width >= TOUCH_TARGET));
  return usable ? rows : lines.flatMap((line) => wrap(line, width));
}

/** Lays blocks out, in order, in a column of the given width. */
export function rowsOf(blocks: readonly Block[], width: number): Row[] {
  const rows: Row[] = [];
  let loose: Widget[] = [];
  for (const block of blocks) {
    loose.push(...block.notesBefore);
    if (block.members.length > 1) {
      rows.push(...wrap(loose, width), ...padRows(block, width));
      loose = [];
    } else {
      loose.push(...block.members);
    }
    loose.push(...block.notesAfter);
  }
  return [...rows, ...wrap(loose, width)];
}
