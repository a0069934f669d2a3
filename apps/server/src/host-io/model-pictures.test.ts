import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { PNG } from 'pngjs';
import { afterAll, expect, test } from 'vitest';
import { bench, button, monitor, plot, slider } from '../../../../packages/engine/src/workspace/testing/bench.ts';
import { canvasImages } from './canvas-images.ts';
import { confinedFiles } from './confined-files.ts';

const folder = mkdtempSync(join(tmpdir(), 'hubbub-pictures-'));
afterAll(() => rmSync(folder, { recursive: true }));

function open(widgets = []) {
  const opened = bench({ widgets });
  Object.assign(opened.host, { files: confinedFiles(folder), images: canvasImages });
  opened.run('resize-world 0 2 0 2 set-patch-size 10');
  return opened;
}

function pixelsOf(name) {
  const { width, data } = PNG.sync.read(readFileSync(join(folder, name)));
  return (x, y) => data.readUInt32BE((y * width + x) * 4);
}

writeFileSync(
  join(folder, 'Strip.png'),
  canvasImages.encode({ width: 3, height: 1, colors: [0xd73229ff, 0, 0xfefefeff] }).value,
  'base64',
);

test('import-pcolors centres a picture, and leaves patches under clear pixels alone', () => {
  const { run, text } = open();
  const colors = 'map [ p -> [pcolor] of p ] sort patches';
  run('ask patches [ set pcolor 45 ] import-pcolors "strip.PNG"');
  expect(text(colors)).toBe('[45 45 45 15 45 9.9 45 45 45]');
  run('import-pcolors-rgb "strip.PNG"');
  expect(text(colors)).toBe('[45 45 45 [215 50 41] 45 [254 254 254] 45 45 45]');
});

test('export-view shows the drawing over the patches and under the turtles', () => {
  open().run(
    'ask patches [ set pcolor white ] import-drawing "strip.png" cro 1 [ setxy 2 1 set color [0 0 255] ] export-view "view.png"',
  );
  const at = pixelsOf('view.png');
  expect([at(5, 5), at(2, 15), at(25, 15)]).toEqual([0xffffffff, 0xd73229ff, 0x0000ffff]);
});

test('a world file carries the drawing and its patch size', () => {
  open().run('cro 1 [ set color [0 255 0] set pen-size 4 pd fd 2 ] export-world "w.csv" __export-drawing "before.png"');
  const { run, text } = open();
  run('set-patch-size 3 import-world "w.csv" __export-drawing "after.png"');
  expect(text('patch-size')).toBe('10');
  expect(pixelsOf('after.png')(5, 15)).toBe(0x00ff00ff);
  expect(readFileSync(join(folder, 'after.png'))).toEqual(readFileSync(join(folder, 'before.png')));
});

test('a drawing from before NetLogo 6.1 is imported', () => {
  const world = 'GLOBALS\nmin-pxcor,max-pxcor,min-pycor,max-pycor\n0,1,0,0\nTURTLES\nwho\nPATCHES\npxcor,pycor\n';
  writeFileSync(join(folder, 'old.csv'), `${world}DRAWING\n1.0\n"""ffff0000,ff00"""\n"""00ff${'0'.repeat(48)}"""\n`);
  open().run('import-world "old.csv" __export-drawing "old.png"');
  const at = pixelsOf('old.png');
  expect([at(0, 0), at(1, 0)]).toEqual([0xff0000ff, 0x0000ffff]);
});

test('export-interface paints widgets where their author put them', () => {
  const widgets = [
    button('crt 1'),
    { ...slider('n', 5), y: 500 },
    { ...monitor('m', 'n'), y: 550 },
    { ...plot('p'), y: 600, height: 123 },
  ];
  open(widgets).run('set-plot-pen-color [255 0 0] plotxy 0 5 plotxy 10 5 export-interface "ui.png"');
  const at = pixelsOf('ui.png');
  expect([at(20, 531), at(80, 531)]).toEqual([0x2563ebff, 0xc4ccd8ff]);
  expect(at(50, 670) >>> 24).toBeGreaterThan((at(50, 670) >>> 16) & 255);
});

test('errors name the primitive, the file and the cause', () => {
  const { run } = open();
  writeFileSync(join(folder, 'notes.png'), 'not a picture');
  expect(() => run('import-drawing "none.png"')).toThrow('import-drawing: none.png (No such file or directory)');
  expect(() => run('import-pcolors "notes.png"')).toThrow('import-pcolors: notes.png: Unsupported image format.');
  expect(() => run('export-view "../view.png"')).toThrow("export-view: ../view.png is outside this class's folder.");
  expect(() => run('file-open "none.txt" print file-read')).toThrow('The file none.txt cannot be found');
  expect(() => run('set-patch-size 5000 export-view "big.png"')).toThrow('15000 by 15000 pixels is too large');
});
