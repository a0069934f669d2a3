import { nearestColorNumber, type Rgba, unpackRgba } from '@hubbub/protocol';
import { List } from '../values/list.ts';
import type { Color } from '../values/value.ts';
import type { World } from '../world/world.ts';
import type { Pixels } from './images.ts';

/** Colours the patches in the middle of the world, one for each pixel. A clear pixel leaves its patch as it is. */
export function colorPatches({ topology, grid }: World, pixels: Pixels, form: 'numbers' | 'lists'): void {
  const left = Math.trunc((topology.width - pixels.width) / 2);
  const top = Math.trunc((topology.height - pixels.height) / 2);
  const known = new Map<Rgba, Color>();
  for (let row = 0; row < Math.min(pixels.height, topology.height); row++) {
    for (let column = 0; column < Math.min(pixels.width, topology.width); column++) {
      const pixel = pixels.colors[row * pixels.width + column];
      const [red, green, blue, alpha] = unpackRgba(pixel);
      if (alpha === 0) continue;
      let color = known.get(pixel);
      if (color === undefined) {
        color = form === 'lists' ? List.of([red, green, blue]) : nearestColorNumber(red, green, blue);
        known.set(pixel, color);
      }
      grid.patches[(top + row) * topology.width + left + column].pcolor = color;
    }
  }
}
