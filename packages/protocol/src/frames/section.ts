import type { ByteWriter } from './bytes.ts';

/**
 * A frame is a run of sections: one of these bytes, then that section's content. Joining two frames gives a frame,
 * which is how a student's own part is added to the shared one. Recordings hold these numbers, so never reuse one.
 */
export const Section = {
  /** Forget everything. A keyframe starts with this. */
  reset: 1,
  world: 2,
  shapes: 3,
  patchColors: 4,
  patchLabels: 5,
  turtles: 6,
  links: 7,
  drawing: 8,
  perspective: 9,
  ownPerspective: 10,
  overrides: 11,
  plot: 12,
  panel: 13,
  ticks: 14,
  output: 15,
  progress: 16,
} as const;

/** Writes a section of entries that ends with a 0, or nothing if `writeEntries` wrote nothing. */
export function writeList(writer: ByteWriter, section: number, writeEntries: () => void): void {
  const start = writer.length;
  writer.byte(section);
  writeEntries();
  if (writer.length === start + 1) writer.length = start;
  else writer.uint(0);
}
