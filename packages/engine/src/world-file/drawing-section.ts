import { naturalSize, rgbaFromArgb, type WorldDimensions } from '@hubbub/protocol';
import { csvCell, ImportProblem, type Row } from '../files/csv.ts';
import { must } from '../files/open-files.ts';
import type { Runtime } from '../runtime/runtime.ts';
import { javaDoubleText } from '../values/number-text.ts';

/** The whole section, or nothing for a blank drawing. */
export function drawingLines({ drawing, world }: Runtime): string[] {
  if (drawing.isBlank) return [];
  const png = must(drawing.paint(), 'export-world');
  return ['DRAWING', javaDoubleText(world.patchSize), `data:image/png;base64,${png}`].map(csvCell);
}

/** Before NetLogo 6.1 a drawing was ARGB pixels in hexadecimal, padded with three times as many zeros. */
function oldDrawing({ host }: Runtime, rows: readonly Row[], dimensions: WorldDimensions, patchSize: number): string {
  const { line } = rows[0];
  const digits = rows.map(({ cells }) => cells.join('').replace(/[",]/g, '')).join('');
  const { width, height } = naturalSize({ dimensions, patchSize });
  if (digits.length !== width * height * 32 || /[^\da-f]/i.test(digits)) {
    throw new ImportProblem('The drawing is damaged, or does not fit the size of the world.', line);
  }
  const colors = Array.from({ length: width * height }, (_, pixel) =>
    rgbaFromArgb(Number.parseInt(digits.slice(8 * pixel, 8 * pixel + 8), 16)),
  );
  const png = host.images.encode({ width, height, colors });
  if (!png.ok) throw new ImportProblem(png.message, line);
  return png.value;
}

/** Sets the patch size that the drawing was made at, and draws it. Throws `ImportProblem`. */
export function restoreDrawing(rt: Runtime, [size, ...rows]: readonly Row[]): void {
  if (rows.length === 0) return;
  const patchSize = Number(size.cells[0]);
  if (!(patchSize > 0 && Number.isFinite(patchSize)))
    throw new ImportProblem("The drawing's patch size must be a positive number.", size.line);
  const base64 = /^data:image\/.*?base64,?(.*)$/.exec(rows[0].cells.join(''))?.[1];
  const file = base64 ?? oldDrawing(rt, rows, rt.world.topology.dimensions, patchSize);
  rt.world.patchSize = patchSize;
  rt.drawing.resized();
  const drawn = rt.drawing.addPicture(file);
  if (!drawn.ok) throw new ImportProblem(`The drawing cannot be read. ${drawn.message}`, rows[0].line);
}
