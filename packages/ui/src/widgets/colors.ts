import { type Rgba, unpackRgba } from '@hubbub/protocol';

export function cssRgba(color: Rgba): string {
  const [red, green, blue, alpha] = unpackRgba(color);
  return `rgb(${red} ${green} ${blue} / ${alpha / 255})`;
}
