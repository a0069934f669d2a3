import { createCanvas } from '@napi-rs/canvas';
import { expect, test } from 'vitest';
import { penColor } from './pen-color.ts';
import { paintPen } from './pens.ts';

const RED = 0xff0000ff;
const BLUE = 0x0000ffff;
const point = (x, y, color = RED, down = true) => ({ x, y, color, down });

/** Paints on 100 by 100 pixels, one for each unit. Reports how to read the ink at a plotted point. */
function paint(mode, points, interval = 1) {
  const context = createCanvas(100, 100).getContext('2d');
  const paper = {
    left: 0,
    top: 0,
    right: 100,
    bottom: 100,
    density: 2,
    x: (x) => x,
    y: (y) => 80 - y,
    ink: (color) => penColor(color, false),
  };
  paintPen(context, paper, { mode, points, interval });
  return (x, y) => {
    const [red, , blue, alpha] = context.getImageData(x, 80 - y, 1, 1).data;
    return alpha === 0 ? 'none' : red > blue ? 'red' : 'blue';
  };
}

test('points join in the order plotted, even backwards in x', () => {
  const ink = paint('line', [point(10, 10), point(90, 10), point(50, 70)]);
  expect([ink(50, 10), ink(70, 40), ink(30, 40)]).toEqual(['red', 'red', 'none']);
});

test('a segment has the colour and pen state of the point that ends it', () => {
  const ink = paint('line', [point(10, 10), point(30, 10, BLUE), point(50, 10, RED, false), point(70, 10)]);
  expect([ink(20, 10), ink(40, 10), ink(60, 10)]).toEqual(['blue', 'none', 'red']);
});

test('a lone point shows', () => {
  expect(paint('line', [point(10, 10)])(10, 10)).toBe('red');
});

test('one spike among 100,000 points shows', () => {
  const ink = paint(
    'line',
    Array.from({ length: 100_000 }, (_, index) => point(index / 1000, index === 50_500 ? 70 : 10)),
  );
  expect([ink(50, 60), ink(55, 60), ink(95, 10)]).toEqual(['red', 'none', 'red']);
});

test('a bar runs from its x for one interval, up or down from zero', () => {
  const ink = paint('bar', [point(10, 40), point(30, -15, BLUE), point(60, 40, RED, false)], 20);
  expect([ink(25, 20), ink(5, 20), ink(25, 50), ink(40, -8), ink(40, 8), ink(70, 20)]).toEqual([
    'red',
    'none',
    'none',
    'blue',
    'none',
    'none',
  ]);
});

test('points are not joined, and the latest is on top', () => {
  const ink = paint('point', [point(10, 10), point(50, 10), point(10, 10, BLUE), point(70, 10, RED, false)]);
  expect([ink(10, 10), ink(30, 10), ink(50, 10), ink(70, 10)]).toEqual(['blue', 'none', 'red', 'none']);
});

test('a dark page lightens dim pens, and leaves bright ones', () => {
  expect([0x000000ff, 0x0000ffff, 0xeded31ff].map((color) => penColor(color, true))).toEqual([
    '#f0f0f0ff',
    '#6c6cffff',
    '#eded31ff',
  ]);
});
