import { colorPatches } from '../drawing/patch-colors.ts';
import { snapshotScene } from '../drawing/snapshot.ts';
import { widgetPictures } from '../drawing/widget-pictures.ts';
import type { Answer } from '../files/file-system.ts';
import { must } from '../files/open-files.ts';
import type { Runtime } from '../runtime/runtime.ts';
import type { Link } from '../world/link.ts';
import type { Turtle } from '../world/turtle.ts';
import { type Commands, withAgent } from './define.ts';

function importPicture<T>(rt: Runtime, primitive: string, path: string, use: (file: string) => Answer<T>): T {
  return must(use(must(rt.host.files.readBase64(rt.files.locate(path)), primitive)), `${primitive}: ${path}`);
}

function importPatchColors(primitive: string, form: 'numbers' | 'lists'): (rt: Runtime, path: string) => void {
  return (rt, path) => {
    const { width, height } = rt.world.topology;
    colorPatches(
      rt.world,
      importPicture(rt, primitive, path, (file) => rt.host.images.sample(file, { width, height })),
      form,
    );
  };
}

function exportPicture(primitive: string, paint: (rt: Runtime) => Answer<string>): (rt: Runtime, path: string) => void {
  return (rt, path) => must(rt.host.files.writeBase64(rt.files.locate(path), must(paint(rt), primitive)), primitive);
}

export const drawingCommands = {
  stamp: withAgent((rt: Runtime, self: Turtle | Link) => rt.drawing.stamp(self, false)),
  'stamp-erase': withAgent((rt: Runtime, self: Turtle | Link) => rt.drawing.stamp(self, true)),
  'clear-drawing': (rt: Runtime) => rt.drawing.clear(),
  'import-drawing': (rt: Runtime, path: string) =>
    importPicture(rt, 'import-drawing', path, (file) => rt.drawing.addPicture(file)),
  'import-pcolors': importPatchColors('import-pcolors', 'numbers'),
  'import-pcolors-rgb': importPatchColors('import-pcolors-rgb', 'lists'),
  '__export-drawing': exportPicture('__export-drawing', (rt) => rt.drawing.paint()),
  'export-view': exportPicture('export-view', (rt) => rt.host.images.paintView(snapshotScene(rt))),
  'export-interface': exportPicture('export-interface', (rt) =>
    rt.host.images.paintInterface(snapshotScene(rt), widgetPictures(rt)),
  ),
} satisfies Commands;
