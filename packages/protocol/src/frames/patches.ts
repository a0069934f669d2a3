import type { SceneLabel } from '../scene.ts';
import type { ByteReader, ByteWriter } from './bytes.ts';
import { Section, writeList } from './section.ts';

/**
 * Writes where `now` differs from `sent`, and brings `sent` up to date. An entry is a run of one colour:
 * 1 + 2 × (patches skipped) + (1 if a length follows), then the colour's place in the section's palette.
 * The place just past the palette's end adds the colour that follows it.
 */
export function writePatchColors(writer: ByteWriter, sent: Uint32Array, now: Uint32Array): void {
  const palette = new Map<number, number>();
  writeList(writer, Section.patchColors, () => {
    let written = 0;
    for (let start = 0; start < now.length; start++) {
      const color = now[start];
      if (color === sent[start]) continue;
      let end = start + 1;
      while (end < now.length && now[end] === color) end++;
      const long = end - start > 1;
      writer.uint(1 + 2 * (start - written) + Number(long));
      if (long) writer.uint(end - start);
      // As a signed number, a colour is a small integer to the JavaScript engine, and quick to look up.
      const place = palette.get(color | 0);
      writer.uint(place ?? palette.size);
      if (place === undefined) {
        palette.set(color | 0, palette.size);
        writer.uint32(color);
      }
      written = end;
      start = end - 1;
    }
    if (written > 0) sent.set(now);
  });
}

export function readPatchColors(reader: ByteReader, colors: Uint32Array): void {
  const palette: number[] = [];
  let position = 0;
  for (let head = reader.uint(); head !== 0; head = reader.uint()) {
    position += (head - 1) >> 1;
    const end = Math.min(colors.length, position + ((head - 1) & 1 ? reader.uint() : 1));
    const place = reader.uint();
    if (place === palette.length) palette.push(reader.uint32());
    while (position < end) colors[position++] = palette[place];
  }
}

/** An entry is 1 + the patch's index, its label, and the label's colour unless the label is empty. */
export function writePatchLabels(
  writer: ByteWriter,
  sent: ReadonlyMap<number, SceneLabel>,
  now: ReadonlyMap<number, SceneLabel>,
): void {
  writeList(writer, Section.patchLabels, () => {
    for (const index of sent.keys()) {
      if (now.has(index)) continue;
      writer.uint(index + 1);
      writer.text('');
    }
    for (const [index, { label, labelColor }] of now) {
      const old = sent.get(index);
      if (old?.label === label && old.labelColor === labelColor) continue;
      writer.uint(index + 1);
      writer.text(label);
      if (label !== '') writer.uint32(labelColor);
    }
  });
}

export function readPatchLabels(reader: ByteReader, labels: Map<number, SceneLabel>): void {
  for (let head = reader.uint(); head !== 0; head = reader.uint()) {
    const label = reader.text();
    if (label === '') labels.delete(head - 1);
    else labels.set(head - 1, { label, labelColor: reader.uint32() });
  }
}
