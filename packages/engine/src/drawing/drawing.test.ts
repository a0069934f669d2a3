import { expect, test } from 'vitest';
import { bench } from '../workspace/testing/bench.ts';
import { noImages } from './images.ts';

function studio() {
  const { run, host, workspace } = bench();
  const painted = [];
  host.images = {
    ...noImages,
    paintLayer: (layer) => {
      painted.push([...layer.operations].length);
      return { ok: true, value: 'AAAA' };
    },
  };
  return { run, painted, drawing: workspace.rt.drawing };
}

test('a reader gets what was added, and everything again after a clearing', () => {
  const { run, drawing } = studio();
  run('cro 1 [ set color [1 2 3] set pen-size 3 pd fd 1 ]');
  const first = drawing.since();
  expect(first).toMatchObject({
    reset: true,
    operations: [{ kind: 'line', x0: 0, y0: 0, x1: 0, y1: 1, width: 3, color: 0x010203ff, erase: false }],
  });
  run('ask turtles [ stamp pen-erase bk 1 stamp-erase ]');
  const second = drawing.since(first.mark);
  expect(second.reset).toBe(false);
  expect(second.operations.map(({ kind, erase }) => `${kind} ${erase}`)).toEqual([
    'turtle false',
    'line true',
    'turtle true',
  ]);
  expect(drawing.since(second.mark)).toMatchObject({ reset: false, operations: [] });
  run('clear-drawing ask turtles [ fd 1 ]');
  expect(drawing.since(second.mark)).toMatchObject({ reset: true, operations: [{ kind: 'line' }] });
});

test("a link's stamp takes the short way round", () => {
  const { run, drawing } = studio();
  run('resize-world -5 5 -5 5 crt 2 [ setxy 10 * who - 5 0 ] ask turtle 0 [ create-link-to turtle 1 [ stamp ] ]');
  expect(drawing.since().operations).toMatchObject([{ kind: 'link', x0: -5, x1: -6, directed: true }]);
});

test('a new patch size keeps the drawing, and new edges clear it', () => {
  const { run, drawing } = studio();
  run('crt 1 [ stamp ] set-patch-size 5');
  expect(drawing.isBlank).toBe(false);
  run('resize-world -3 3 -3 3');
  expect(drawing.isBlank).toBe(true);
});

test('a long drawing is painted only once someone reads it, and then stays short', () => {
  const { run, drawing, painted } = studio();
  run('cro 1 [ pd repeat 100000 [ fd 1 bk 1 ] ]');
  expect(painted).toEqual([]);
  const { operations, mark } = drawing.since();
  expect(operations).toMatchObject([{ kind: 'image', url: 'data:image/png;base64,AAAA' }]);
  expect(painted).toEqual([200_000]);
  run('ask turtles [ repeat 100000 [ fd 1 bk 1 ] ]');
  expect(painted).toHaveLength(2);
  expect(drawing.since(mark).reset).toBe(true);
});
