import { createScene } from '@hubbub/protocol';
import { expect, test } from 'vitest';
import { ViewMouse } from './pointer.ts';

/** An 11 by 11 view, whose middle is at (210, 160) in the window. */
function setUp(wrap = true) {
  const scene = createScene({ minPxcor: -5, maxPxcor: 5, minPycor: -5, maxPycor: 5, wrapX: wrap, wrapY: wrap });
  const events = [];
  const mouse = new ViewMouse(
    () => ({ scene, box: { left: 100, top: 50, width: 220, height: 220 } }),
    ({ type, x, y, down, inside }) => events.push(`${type} ${x.toFixed(2)} ${y.toFixed(2)} ${down} ${inside}`),
  );
  const followPatch = (id) => Object.assign(scene, { perspective: { mode: 'follow', target: { kind: 'patch', id } } });
  return { mouse, events, followPatch };
}

const at = (x, y, pointerId = 1, button = 0) => ({ x, y, pointerId, button });

test('a second finger and other buttons are ignored', () => {
  const { mouse, events } = setUp();
  mouse.press(at(210, 160, 1, 2));
  mouse.press(at(215, 150));
  mouse.press(at(110, 60, 2));
  mouse.move(at(120, 60, 2));
  mouse.release(at(120, 60, 2));
  mouse.release(at(230, 160));
  expect(events).toEqual(['down 0.25 0.50 true true', 'up 1.00 0.00 false true']);
});

test('a drag that leaves the view stays at its edge, and still ends', () => {
  const { mouse, events } = setUp();
  mouse.press(at(210, 160));
  mouse.leave();
  mouse.release(at(400, 160));
  mouse.leave();
  expect(events.slice(1)).toEqual(['up 5.50 0.00 false false', 'leave 5.50 0.00 false false']);
});

test('a cancelled touch ends where it was, once', () => {
  const { mouse, events } = setUp();
  mouse.press(at(230, 160));
  mouse.cancel(at(0, 0));
  mouse.cancel(at(0, 0));
  expect(events.slice(1)).toEqual(['up 1.00 0.00 false true']);
});

test('a still pointer moves when the world does', () => {
  const { mouse, events, followPatch } = setUp();
  mouse.move(at(210, 160));
  mouse.sceneChanged();
  followPatch(0);
  mouse.sceneChanged();
  expect(events).toEqual(['move 0.00 0.00 false true', 'move -5.00 5.00 false true']);
});

test('a press past the edge of a box is no press', () => {
  const { mouse, events, followPatch } = setUp(false);
  followPatch(0);
  expect(mouse.press(at(110, 60))).toBe(false);
  mouse.release(at(110, 60));
  expect(events).toEqual([]);
});
