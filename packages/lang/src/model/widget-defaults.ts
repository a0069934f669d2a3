import type { PenMode, ViewWidget } from '@hubbub/protocol';

/** In the order of the numbers that files give them. */
export const PEN_MODES: readonly PenMode[] = ['line', 'bar', 'point'];

export const BLACK = 0xff000000 | 0;
export const WHITE = -1;
export const TRANSPARENT = 0;

/** The view of a file that has none, and the settings of one that omits some. */
export const DEFAULT_VIEW: ViewWidget = {
  kind: 'view',
  x: 210,
  y: 10,
  width: 433,
  height: 433,
  minPxcor: -16,
  maxPxcor: 16,
  minPycor: -16,
  maxPycor: 16,
  wrapX: true,
  wrapY: true,
  patchSize: 13,
  fontSize: 10,
  updateMode: 'continuous',
  frameRate: 30,
  showTickCounter: true,
  tickCounterLabel: 'ticks',
};

/** A chooser's saved index can lie past its choices after they were edited. */
export function choiceIndex(index: number, choices: readonly unknown[]): number {
  return Number.isInteger(index) && index >= 0 && index < choices.length ? index : 0;
}
