import type { Rgba } from '../colors.ts';

/** The part of the standard 2D canvas context that the painter uses. A browser's and a server's both fit it. */
export interface Canvas2D<Image = unknown> {
  fillStyle: unknown;
  strokeStyle: unknown;
  lineWidth: number;
  lineCap: string;
  lineJoin: string;
  font: string;
  globalCompositeOperation: string;
  save(): void;
  restore(): void;
  beginPath(): void;
  closePath(): void;
  moveTo(x: number, y: number): void;
  lineTo(x: number, y: number): void;
  quadraticCurveTo(controlX: number, controlY: number, x: number, y: number): void;
  arc(x: number, y: number, radius: number, from: number, to: number): void;
  rect(x: number, y: number, width: number, height: number): void;
  fill(rule?: 'evenodd'): void;
  clip(rule?: 'evenodd'): void;
  stroke(): void;
  setLineDash(lengths: number[]): void;
  fillRect(x: number, y: number, width: number, height: number): void;
  fillText(text: string, x: number, y: number): void;
  measureText(text: string): { readonly width: number };
  drawImage(image: Image, x: number, y: number, width: number, height: number): void;
}

const MAX_REMEMBERED_COLORS = 4096;
const cssColors = new Map<Rgba, string>();

/** Remembers its results, since a canvas is much quicker with a string that it has seen. */
export function cssColor(color: Rgba): string {
  let css = cssColors.get(color);
  if (css === undefined) {
    if (cssColors.size >= MAX_REMEMBERED_COLORS) cssColors.clear();
    css = `#${(color >>> 0).toString(16).padStart(8, '0')}`;
    cssColors.set(color, css);
  }
  return css;
}
