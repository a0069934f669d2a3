export const CHECKPOINT_FORMAT = 1;

/** What a cell holds. The tags from `number` on each take one entry of `numbers`. */
export const Tag = { undefined: 0, null: 1, false: 2, true: 3, number: 4, string: 5, object: 6, constant: 7 } as const;

/** What the objects of one sort have in common. */
export interface Form {
  /** A fixture's path, a class's name in the `Catalog`, or the name of one of JavaScript's own classes. */
  readonly kind: string;
  /** Each has one cell. A collection has none: its first cell says how many follow. */
  readonly fields: readonly string[];
}

/**
 * An open model's state, as a graph of numbered objects whose contents lie in one run of cells. The first object is the
 * root. It is plain data, which a structured clone keeps.
 */
export interface Checkpoint {
  readonly format: number;
  readonly forms: readonly Form[];
  /** For each object, an index into `forms`. */
  readonly objects: Uint32Array;
  readonly tags: Uint8Array;
  readonly numbers: Float64Array;
  readonly strings: readonly string[];
  /** The typed arrays, by object number. Those that share a buffer still do. */
  readonly views: ReadonlyMap<number, ViewRecord>;
}

export interface ViewRecord {
  readonly buffer: ArrayBufferLike;
  readonly offset: number;
  readonly length: number;
}

/** The state cannot be captured just now, or a checkpoint does not fit this engine. */
export class CheckpointError extends Error {
  override readonly name = 'CheckpointError';
}
