import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { widgetName } from '../widgets/names.ts';
import { isControl } from './blocks.ts';
import { bottom, gapX, gapY, right } from './geometry.ts';
import { layOut } from './layout.ts';

const phone = { width: 366, height: 620, touch: true };
const laptop = { width: 1340, height: 690, touch: false };

const world = { minPxcor: -10, maxPxcor: 10, minPycor: -10, maxPycor: 10 };
const make = (kind, name, x, y, width, height) => ({
  ...{ kind, x, y, width, height, ...world },
  ...{ display: name, variable: name, text: name, code: '' },
});

const walker = [
  make('view', 'View', 250, 10, 420, 420),
  make('button', 'Up', 90, 130, 60, 33),
  make('button', 'Down', 90, 196, 60, 33),
  make('button', 'Right', 150, 163, 60, 33),
  make('button', 'Left', 30, 163, 60, 33),
  make('slider', 'stride', 10, 75, 150, 33),
  make('monitor', 'You are', 10, 10, 120, 49),
  make('monitor', 'Score', 135, 10, 80, 49),
];

function placed(widgets, screen) {
  return Object.fromEntries(
    layOut(widgets, screen).placements.map((place) => [widgetName(widgets[place.index]), place]),
  );
}

describe('on a laptop', () => {
  test("the author's arrangement is scaled to fit", () => {
    const layout = layOut(walker, laptop);
    expect(layout).toMatchObject({ mode: 'authored', scale: 1.6, height: 672 });
    expect(placed(walker, laptop).Up).toMatchObject({ x: 128, y: 192, width: 96 });
  });

  test('a tall interface scrolls sooner than become illegible', () => {
    expect(layOut([...walker, make('plot', 'Far', 10, 2000, 200, 150)], laptop).scale).toBe(0.8);
  });

  test('an empty interface takes no room', () => {
    expect(layOut([], laptop)).toMatchObject({ height: 0, placements: [] });
    expect(layOut([], phone)).toMatchObject({ height: 0, placements: [] });
  });
});

describe('on a phone', () => {
  test('arrow buttons keep their diamond', () => {
    const { Up, Down, Left, Right } = placed(walker, phone);
    expect(Up.x).toBe(Down.x);
    expect(Left.y).toBe(Right.y);
    expect(right(Left)).toBeLessThan(Up.x);
    expect(right(Up)).toBeLessThan(Right.x);
    expect(bottom(Up)).toBeLessThan(Left.y);
    expect(bottom(Left)).toBeLessThan(Down.y);
  });

  test('arrows that were drawn far apart are still one pad', () => {
    const arrows = [
      make('button', 'up', 100, 0, 50, 30),
      make('button', 'left', 0, 70, 50, 30),
      make('button', 'right', 200, 70, 50, 30),
      make('monitor', 'place', 80, 60, 90, 49),
    ];
    const { up, left, right: east } = placed(arrows, phone);
    expect(left.y).toBe(east.y);
    expect(left.rows[0]).toBe(up.rows[0] + 1);
  });

  test('the view comes first and shrinks until every control is on the screen', () => {
    const { View, Down } = placed(walker, phone);
    expect(View.y).toBe(0);
    expect(View.width).toBeLessThan(phone.width);
    expect(bottom(Down)).toBeLessThanOrEqual(phone.height);
    expect(placed(walker, { ...phone, height: 800 }).View.width).toBe(phone.width);
  });

  test('turned sideways, the view is beside the controls', () => {
    const { View, Left } = placed(walker, { width: 820, height: 320, touch: true });
    expect(View.height).toBe(320);
    expect(Left.x).toBeGreaterThan(right(View));
  });

  test('a note stays with what it describes', () => {
    const widgets = [
      make('slider', 'buy', 10, 30, 150, 33),
      make('slider', 'sell', 10, 100, 150, 33),
      make('note', 'How many to sell:', 10, 80, 150, 18),
      make('note', 'Up to ten a day', 170, 32, 150, 30),
    ];
    expect(Object.keys(placed(widgets, phone))).toEqual(['buy', 'Up to ten a day', 'How many to sell:', 'sell']);
  });

  test('monitors among the controls are gathered above them', () => {
    const order = Object.keys(placed([...walker, make('monitor', 'Sick?', 165, 75, 70, 49)], phone));
    expect(order).toEqual(['View', 'You are', 'Score', 'Sick?', 'stride', 'Up', 'Left', 'Right', 'Down']);
  });

  test('a few controls without a view are enlarged, as long as they fit', () => {
    const poll = [make('slider', 'vote', 0, 0, 200, 33), make('button', 'send', 0, 40, 80, 33)];
    expect(layOut(poll, phone)).toMatchObject({ mode: 'reflowed', scale: 1.3, width: phone.width });
    expect(layOut(poll, { ...phone, height: 120 }).scale).toBe(1);
  });

  test('plots make way for controls only when they must', () => {
    const plots = [0, 1, 2].map((n) => make('plot', `plot ${n}`, 0, n * 200, 300, 190));
    const widgets = [...plots, make('button', 'bid', 0, 600, 80, 33)];
    expect(Object.keys(placed(widgets, phone))).toEqual(['plot 0', 'plot 1', 'bid', 'plot 2']);
    expect(Object.keys(placed(widgets, { ...phone, height: 900 })).at(-1)).toBe('bid');
  });

  test('any interface fits the width, with no overlap and no small target', () => {
    const kind = fc.constantFrom('button', 'button', 'slider', 'switch', 'chooser', 'input', 'monitor', 'plot', 'note');
    const position = fc.integer({ min: -50, max: 500 });
    const size = fc.integer({ min: 0, max: 300 });
    const widget = fc.tuple(kind, fc.stringMatching(/^[a-z]{1,60}$/), position, position, size, size);
    const width = fc.integer({ min: 280, max: 550 });
    fc.assert(
      fc.property(fc.array(widget, { maxLength: 25, size: 'max' }), width, (parts, width) => {
        const widgets = [walker[0], ...parts.map((part) => make(...part))];
        const { placements } = layOut(widgets, { ...phone, width });
        expect(placements.map((place) => place.index).sort((a, b) => a - b)).toEqual([...widgets.keys()]);
        for (const place of placements) {
          expect(place.x >= -0.001 && right(place) <= width + 0.001).toBe(true);
          if (isControl(widgets[place.index])) expect(Math.min(place.width, place.height)).toBeGreaterThanOrEqual(44);
          expect(placements.filter((other) => gapX(place, other) < 0 && gapY(place, other) < 0)).toEqual([place]);
        }
      }),
      { seed: 1, numRuns: 200 },
    );
  });
});
