import { createCanvas } from '@napi-rs/canvas';
import { describe, expect, test } from 'vitest';
import { DEFAULT_TURTLE_SHAPES } from './default-shapes.ts';
import { paintScene } from './paint-scene.ts';
import { misses, PICTURES } from './testing/pictures.ts';
import { BLACK, BLUE, GREEN, sceneOf, trail, turtle } from './testing/scenes.ts';

function paint(scene, side = 220, images?) {
  const context = createCanvas(side, side).getContext('2d');
  paintScene(context, scene, { size: { width: side, height: side }, images });
  return context.getImageData(0, 0, side, side);
}

describe.each([220, 517])('at %i pixels', (side) => {
  test.each(PICTURES)('$name', ({ scene, probes }) => {
    expect(misses(paint(scene, side), probes)).toEqual([]);
  });
});

test('an image lies over its rectangle, under what is drawn after it', () => {
  const image = createCanvas(2, 2);
  Object.assign(image.getContext('2d'), { fillStyle: '#0f0' }).fillRect(0, 0, 2, 2);
  const scene = sceneOf({
    drawing: [{ kind: 'image', url: 'a', left: 0, top: 4, width: 4, height: 2 }, trail(1, 0, 1, 5)],
  });
  const probes = [
    [3, 3, GREEN],
    [1, 3, BLUE],
    [3, 1, BLACK],
    [-1, 3, BLACK],
  ];
  expect(
    misses(
      paint(scene, 220, () => image),
      probes,
    ),
  ).toEqual([]);
});

test.each(DEFAULT_TURTLE_SHAPES)('the default shape $name shows its turtle’s colour, and can be saved', (shape) => {
  const { data } = paint(sceneOf({ turtles: [turtle(0, { shape: shape.name, size: 5, color: BLUE })] }));
  expect(data.some((value, at) => at % 4 === 2 && value > 100 && data[at - 1] === 0)).toBe(true);
  expect(JSON.stringify(shape)).not.toMatch(/\d\.\d|null/);
});
