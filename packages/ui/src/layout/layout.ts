import type { Box, Widget } from '@hubbub/protocol';
import { type Block, blocksOf, isControl } from './blocks.ts';
import { boundsOf, readingOrder, scaled } from './geometry.ts';
import { GAP, type Row, rowsOf, TOUCH_TARGET } from './rows.ts';

/** The room that an interface has before it must scroll, in CSS pixels. */
export interface Screen {
  readonly width: number;
  readonly height: number;
  /** Whether the main pointer is a finger. */
  readonly touch: boolean;
}

export interface Placement extends Box {
  /** The widget's index in the interface. */
  readonly index: number;
  /** In a reflowed layout, the first and last row that it fills, from 0. */
  readonly rows?: readonly [number, number];
}

export interface Layout {
  readonly mode: 'authored' | 'reflowed';
  /** The factor for the author's font sizes. */
  readonly scale: number;
  readonly width: number;
  readonly height: number;
  /** In reading order. */
  readonly placements: readonly Placement[];
}

const NARROWEST_AUTHORED = 560;
/** Text is no longer legible below the first, and a page scrolls down sooner than shrink below the second. */
const MIN_SCALE = 0.6;
const MIN_SCALE_FOR_HEIGHT = 0.8;
const MAX_SCALE = 1.6;
const ENLARGEMENT = 1.3;

/**
 * Places every widget. With room, that is the author's arrangement, scaled to fit. Otherwise, or when fingers could not
 * hit the controls, it is a column with the view first (or beside it, on a wide screen).
 */
export function layOut(widgets: readonly Widget[], screen: Screen): Layout {
  const bounds = boundsOf(widgets);
  const forHeight = Math.max(MIN_SCALE_FOR_HEIGHT, screen.height / bounds.height);
  const scale = Math.min(MAX_SCALE, screen.width / bounds.width, forHeight);
  const tooFine = widgets.some((w) => isControl(w) && Math.min(w.width, w.height) * scale < TOUCH_TARGET);
  if (screen.width < NARROWEST_AUTHORED || (screen.touch && (tooFine || scale < MIN_SCALE))) {
    return enlarged(widgets, screen) ?? reflow(widgets, screen);
  }
  return authored(widgets, bounds, Math.max(MIN_SCALE, scale));
}

function authored(widgets: readonly Widget[], bounds: Box, scale: number): Layout {
  const placements = widgets.map((widget, index) => ({
    index,
    ...scaled({ ...widget, x: widget.x - bounds.x, y: widget.y - bounds.y }, scale),
  }));
  const size = { width: bounds.width * scale, height: bounds.height * scale };
  return { mode: 'authored', scale, ...size, placements: readingOrder(placements) };
}

const heightOf = (rows: readonly Row[]): number => rows.reduce((sum, row) => sum + row.height + GAP, 0);

/** The height down to the last control. */
function reachOf(rows: readonly Row[]): number {
  return heightOf(rows.slice(0, rows.findLastIndex((row) => row.cells.some((cell) => isControl(cell.widget))) + 1));
}

/**
 * Keeps reading order if every control is then within `room`. If not, moves what is only looked at below the controls:
 * plots first, then the rest from the bottom up. The first two such blocks stay, as they tend to say who you are.
 */
function controlsWithin(room: number, blocks: readonly Block[], width: number): Row[] {
  const passive = blocks.filter((block) => !block.members.some(isControl));
  const plots = passive.filter((block) => block.members[0].kind === 'plot');
  const others = passive.filter((block) => !plots.includes(block)).slice(2);
  const moved = new Set<Block>();
  let rows = rowsOf(blocks, width);
  for (const block of [...plots.reverse(), ...others.reverse()]) {
    if (reachOf(rows) <= room) break;
    moved.add(block);
    rows = rowsOf([...blocks.filter((b) => !moved.has(b)), ...blocks.filter((b) => moved.has(b))], width);
  }
  return rows;
}

/** A few controls with no view would leave most of a phone empty, so they are larger if they all still fit. */
function enlarged(widgets: readonly Widget[], screen: Screen): Layout | undefined {
  if (widgets.some((widget) => widget.kind === 'view')) return undefined;
  const scale = ENLARGEMENT;
  const layout = reflow(widgets, { ...screen, width: screen.width / scale, height: Number.POSITIVE_INFINITY });
  if (layout.height * scale > screen.height) return undefined;
  const placements = layout.placements.map((place) => ({ ...place, ...scaled(place, scale) }));
  return { ...layout, scale, width: screen.width, height: layout.height * scale, placements };
}

function reflow(widgets: readonly Widget[], screen: Screen): Layout {
  const view = widgets.find((widget) => widget.kind === 'view');
  // An empty note is a coloured backdrop, which means nothing once the widgets on it have moved.
  const rest = widgets.filter((widget) => widget !== view && !(widget.kind === 'note' && !widget.text.trim()));
  const blocks = blocksOf(rest);
  const aspect = view ? (view.maxPxcor - view.minPxcor + 1) / (view.maxPycor - view.minPycor + 1) : 1;

  let rows: Row[];
  let left = 0;
  const placements: Placement[] = [];
  if (!view) {
    rows = controlsWithin(screen.height, blocks, screen.width);
  } else if (blocks.length > 0 && screen.width >= NARROWEST_AUTHORED && screen.width > 1.2 * screen.height) {
    const width = Math.min(screen.height * aspect, screen.width - 300);
    left = width + GAP;
    rows = controlsWithin(screen.height, blocks, screen.width - left);
    placements.push({
      index: widgets.indexOf(view),
      x: 0,
      y: 0,
      width,
      height: width / aspect,
      rows: [0, rows.length],
    });
  } else {
    const full = Math.min(screen.width / aspect, screen.height);
    const least = Math.min(full, 0.45 * screen.height);
    const below = controlsWithin(screen.height - least, blocks, screen.width);
    const height = Math.max(least, Math.min(full, screen.height - reachOf(below)));
    const width = height * aspect;
    rows = [{ height, cells: [{ widget: view, x: (screen.width - width) / 2, width }] }, ...below];
  }

  let y = 0;
  for (const [row, { cells, height }] of rows.entries()) {
    for (const { widget, x, width } of cells) {
      placements.push({ index: widgets.indexOf(widget), x: left + x, y, width, height, rows: [row, row] });
    }
    y += height + GAP;
  }
  return { mode: 'reflowed', scale: 1, width: screen.width, height: boundsOf(placements).height, placements };
}
