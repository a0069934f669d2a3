import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Camera } from './camera.ts';
import { linkPath, locate } from './geometry.ts';
import { linkLabelCorner } from './link-shape.ts';
import { link, sceneOf, turtle } from './testing/scenes.ts';
import { speckSide } from './turtle-shape.ts';

const following = (x, y, radius?, world?) =>
  sceneOf({
    world,
    turtles: [turtle(0, { x, y })],
    perspective: { mode: 'follow', target: { kind: 'turtle', id: 0 }, radius },
  });

function copies(camera, ...place) {
  const found = [];
  camera.eachCopy(...place, (x, y) => found.push([x, y]));
  return found;
}

const share = fc.double({ min: 0.001, max: 0.999, noNaN: true });
const cameras = fc
  .tuple(
    share,
    share,
    fc.option(fc.integer({ min: 0, max: 200 }), { nil: undefined }),
    fc.integer({ min: 50, max: 900 }),
  )
  .map(([x, y, radius, side]) => Camera.of(following(11 * x - 5.5, 11 * y - 5.5, radius), side, side));

test('a click lands on a world point that is drawn under it', () => {
  const property = fc.property(cameras, share, share, (camera, across, down) => {
    const pixel = [across * camera.width, down * camera.height];
    const { x, y, inside } = camera.worldPoint(...pixel);
    expect(inside && x >= -5.5 && x < 5.5 && y >= -5.5 && y < 5.5).toBe(true);
    const drawn = copies(camera, camera.x(x), camera.y(y), 1, 1);
    expect(Math.min(...drawn.map(([x, y]) => Math.hypot(x - pixel[0], y - pixel[1])))).toBeLessThan(0.01);
  });
  fc.assert(property, { seed: 1 });
});

test('the tiles of a torus cover each pixel of the view once', () => {
  const property = fc.property(cameras, (camera) => {
    const seen = (from, length) => Math.min(from + length, camera.width) - Math.max(from, 0);
    let area = 0;
    camera.eachTile((left, top, width, height) => {
      area += seen(left, width) * seen(top, height);
    });
    expect(area).toBe(camera.width * camera.height);
  });
  fc.assert(property, { seed: 2 });
});

test('a click past an edge that does not wrap is outside, at the nearest point', () => {
  const camera = Camera.of(following(5, 0, undefined, { wrapX: false }), 220, 220);
  expect(camera.worldPoint(200, 110)).toEqual({ x: 5.4999999, y: 0, inside: false });
  expect(camera.worldPoint(10, 90)).toEqual({ x: 0, y: 1, inside: true });
});

test('a follow radius spans the longer side of the view', () => {
  const camera = Camera.of(following(0, 0, 2, { minPycor: -2, maxPycor: 2 }), 220, 100);
  expect(camera.scale).toBeCloseTo(44);
  expect([camera.x(0), camera.y(0)].map(Math.round)).toEqual([110, 50]);
});

test('a turtle far larger than the world has a bounded number of copies', () => {
  expect(copies(Camera.of(sceneOf(), 220, 220), 110, 110, 1e12, 1e12)).toHaveLength(9);
});

test('a link’s second end is the nearest copy, and its middle is where it is watched', () => {
  const scene = sceneOf({
    turtles: [turtle(0, { x: 4, y: -5 }), turtle(1, { x: -5, y: 5, size: 3 })],
    links: [link(8, 0, 1)],
  });
  expect(linkPath(scene, link(8, 0, 1))).toEqual({ x0: 4, y0: -5, x1: 6, y1: -6, endSize: 3 });
  expect(linkPath(scene, link(9, 0, 2))).toBeUndefined();
  expect(locate(scene, { kind: 'link', id: 8 })).toEqual({ x: 5, y: -5.5, diameter: Math.sqrt(5) });
  expect(locate(scene, { kind: 'patch', id: 12 })).toEqual({ x: -4, y: 4, diameter: 2 });
});

test('a directed link’s label is nearer its destination', () => {
  const path = { x0: 0, y0: 0, x1: 0, y1: 8, endSize: 3 };
  expect(linkLabelCorner(path, false)).toEqual({ x: 0, y: 4 });
  expect(linkLabelCorner(path, true)).toEqual({ x: 1, y: 5 });
});

test('whether a turtle is a speck depends on the author’s patch size, not the screen', () => {
  const camera = Camera.of(sceneOf({ patchSize: 2 }), 220, 220);
  expect(speckSide(camera, 1)).toBe(20);
  expect(speckSide(camera, 1.5)).toBeUndefined();
});
