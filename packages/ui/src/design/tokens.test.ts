import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';

const themes = readFileSync(new URL('./tokens.css', import.meta.url), 'utf8')
  .split('@media')
  .map((css) => Object.fromEntries([...css.matchAll(/--([\w-]+): #(\w{6});/g)].map((match) => match.slice(1))));

function luminance(hex) {
  const [red, green, blue] = [...Buffer.from(hex, 'hex')]
    .map((level) => level / 255)
    .map((level) => (level <= 0.04045 ? level / 12.92 : ((level + 0.055) / 1.055) ** 2.4));
  return 0.2126 * red + 0.7152 * green + 0.0722 * blue + 0.05;
}

const surfaces = ['page', 'surface', 'surface-sunken'];

test.each([
  ['text', 4.5, [...surfaces, 'accent-soft', 'danger-soft', 'warning-soft', 'success-soft']],
  ['text-muted', 4.5, [...surfaces, 'accent-soft']],
  ['accent-text', 4.5, [...surfaces, 'accent-soft']],
  ['on-accent', 4.5, ['accent', 'accent-hover']],
  ['danger', 4.5, [...surfaces, 'danger-soft']],
  ['warning', 4.5, [...surfaces, 'warning-soft']],
  ['success', 4.5, [...surfaces, 'success-soft']],
  ['control-border', 3, surfaces],
])('%s has a contrast of %d, light and dark', (ink, least, backgrounds) => {
  expect(themes).toHaveLength(2);
  for (const theme of themes) {
    for (const background of backgrounds) {
      const ratio = luminance(theme[ink]) / luminance(theme[background]);
      expect(Math.max(ratio, 1 / ratio), background).toBeGreaterThanOrEqual(least);
    }
  }
});
