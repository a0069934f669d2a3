// The desktop does these conversions in single precision, which shows in their results, so every step is rounded.
const { fround } = Math;

export type Triple = [number, number, number];

/** Hue, saturation and brightness are fractions from 0 to 1. */
export function hsbToRgb(hue: number, saturation: number, brightness: number): Triple {
  const sixths = fround((hue % 1) * 6);
  const sector = Math.floor(sixths);
  const along = sixths - sector;
  const level = (fade: number): number => {
    const light = fround(brightness * fround(1 - fround(saturation * fade)));
    return Math.trunc(fround(fround(light * 255) + 0.5));
  };
  // Around the wheel a channel is full for two sectors, falls for one, is least for two, and rises for one.
  const fades = [0, 0, along, 1, 1, fround(1 - along)];
  return [level(fades[(sector + 1) % 6]), level(fades[(sector + 5) % 6]), level(fades[(sector + 3) % 6])];
}

/** Red, green and blue are whole numbers from 0 to 255. The results are fractions from 0 to 1. */
export function rgbToHsb(red: number, green: number, blue: number): Triple {
  const most = Math.max(red, green, blue);
  const spread = most - Math.min(red, green, blue);
  const brightness = fround(most / 255);
  if (spread === 0) return [0, 0, brightness];
  const [r, g, b] = [red, green, blue].map((level) => fround((most - level) / spread));
  const sixths = red === most ? b - g : green === most ? fround(2 + r) - b : fround(4 + g) - r;
  const hue = fround(fround(sixths) / 6);
  return [hue < 0 ? fround(hue + 1) : hue, fround(spread / most), brightness];
}
