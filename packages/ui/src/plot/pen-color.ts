import { cssColor, type Rgba } from '@hubbub/protocol';

const brightness = (red: number, green: number, blue: number): number => 0.299 * red + 0.587 * green + 0.114 * blue;

/** The brightness under which a colour is lost on a dark page. */
const DIMMEST = 125;

/**
 * Authors chose their pens for white paper, where they are left alone. On a dark page a dim colour is lightened,
 * keeping its hue, and grays are turned round, so that black is the boldest and a faint guide line stays faint.
 */
export function penColor(color: Rgba, dark: boolean): string {
  if (!dark) return cssColor(color);
  const parts = [color >>> 24, (color >>> 16) & 0xff, (color >>> 8) & 0xff];
  const level = brightness(parts[0], parts[1], parts[2]);
  const gray = Math.max(...parts) - Math.min(...parts) < 12;
  const lift = Math.max(0, (DIMMEST - level) / (255 - level || 1));
  const [red, green, blue] = parts.map((part) => Math.round(gray ? 240 - 0.8 * level : part + (255 - part) * lift));
  return cssColor(((red << 24) | (green << 16) | (blue << 8) | (color & 0xff)) >>> 0);
}

/** Whether a computed CSS text colour is a light one, and so the page behind it dark. */
export function isLightText(css: string): boolean {
  const [red = 0, green = 0, blue = 0] = (css.match(/[\d.]+/g) ?? []).map(Number);
  return brightness(red, green, blue) > 128;
}
