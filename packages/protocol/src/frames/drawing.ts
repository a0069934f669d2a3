import type { DrawingOperation, DrawnLine } from '../drawing.ts';
import type { Scene } from '../scene.ts';
import type { ByteReader, ByteWriter } from './bytes.ts';
import { Section, writeList } from './section.ts';

// Each entry starts with one of these. Lines are nearly all of a drawing, so only they have a packed form.
const CLEAR = 1;
const AS_JSON = 2;
const LINE = 3;
/** A line in the same ink as the line before it in the section. */
const SAME_INK_LINE = 4;

export function writeDrawing(writer: ByteWriter, clearFirst: boolean, added: Iterable<DrawingOperation>): void {
  writeList(writer, Section.drawing, () => {
    if (clearFirst) writer.byte(CLEAR);
    let last: DrawnLine | undefined;
    for (const operation of added) {
      if (operation.kind !== 'line') {
        writer.byte(AS_JSON);
        writer.json(operation);
        continue;
      }
      const { color, erase, width } = operation;
      const sameInk = last?.color === color && last.erase === erase && last.width === width;
      writer.byte(sameInk ? SAME_INK_LINE : LINE);
      if (!sameInk) {
        writer.uint32(color);
        writer.byte(Number(erase));
        writer.float32(width);
      }
      writer.float32(operation.x0);
      writer.float32(operation.y0);
      writer.float32(operation.x1);
      writer.float32(operation.y1);
      last = operation;
    }
  });
}

export function readDrawing(reader: ByteReader, scene: Scene): void {
  let ink = { color: 0, erase: false, width: 1 };
  for (let head = reader.byte(); head !== 0; head = reader.byte()) {
    if (head === CLEAR) {
      scene.drawing = [];
      scene.revisions.drawingEpoch++;
    } else if (head === AS_JSON) {
      scene.drawing.push(reader.json());
    } else {
      if (head === LINE) ink = { color: reader.uint32(), erase: reader.byte() === 1, width: reader.float32() };
      const ends = { x0: reader.float32(), y0: reader.float32(), x1: reader.float32(), y1: reader.float32() };
      scene.drawing.push({ kind: 'line', ...ink, ...ends });
    }
  }
}
