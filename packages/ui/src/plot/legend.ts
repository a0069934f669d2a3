import type { PenState, Rgba } from '@hubbub/protocol';
import { fitText } from './text.ts';

export interface LegendEntry {
  readonly text: string;
  readonly color: Rgba;
  /** From the legend's top left corner. */
  readonly x: number;
  readonly y: number;
}

/** A legend lies in rows under the plot or in a column beside it, and takes that much `height` or `width` from it. */
export interface Legend {
  readonly entries: readonly LegendEntry[];
  readonly width: number;
  readonly height: number;
}

/** From the left of an entry to its text, in font sizes. */
export const SWATCH_ROOM = 1.1;

/** Picks the arrangement that leaves more of a `width` by `height` area to the plot. `em` is the font size. */
export function arrangeLegend(
  context: CanvasRenderingContext2D,
  pens: readonly PenState[],
  width: number,
  height: number,
  em: number,
): Legend {
  const lineHeight = 1.3 * em;
  const entryWidth = (text: string): number => context.measureText(text).width + (SWATCH_ROOM + 0.9) * em;

  let [x, y] = [0, 0];
  const inRows = pens.map(({ name, color }) => {
    const text = fitText(context, name, width - SWATCH_ROOM * em);
    if (x > 0 && x + entryWidth(text) - 0.9 * em > width) [x, y] = [0, y + lineHeight];
    x += entryWidth(text);
    return { text, color, x: x - entryWidth(text), y };
  });
  const rowsHeight = pens.length > 0 ? y + lineHeight : 0;

  const columnWidth = Math.min(0.4 * width, Math.max(0, ...pens.map(({ name }) => entryWidth(name))));
  const shown = Math.floor(height / lineHeight);
  const rowsAreBetter =
    pens.length <= shown ? rowsHeight / height <= 1.2 * (columnWidth / width) : rowsHeight <= height / 2;
  if (rowsAreBetter) return { entries: inRows, width: 0, height: rowsHeight };
  const entries = pens.slice(0, shown).map(({ name, color }, index) => ({
    text: fitText(context, name, columnWidth - (SWATCH_ROOM + 0.8) * em),
    color,
    x: 0.8 * em,
    y: index * lineHeight,
  }));
  return { entries, width: columnWidth, height: 0 };
}
