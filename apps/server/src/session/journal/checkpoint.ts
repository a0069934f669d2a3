import { deserialize, serialize } from 'node:v8';
import { constants, gunzipSync, gzipSync } from 'node:zlib';
import { type Checkpoint, CheckpointError, capture, restore } from '@hubbub/engine';
import { digestOf } from './digest.ts';
import type { Entry, JournalChunk } from './format.ts';
import type { Simulation, SimulationState } from './simulation.ts';

const FORMAT = 1;

/** `content` is a gzipped `Contents`, in V8's serialization format. */
export interface StoredCheckpoint {
  /** The number of the first journal chunk that comes after it. */
  readonly nextChunk: number;
  readonly format: number;
  readonly content: Uint8Array;
}

/** What a session has done so far: a checkpoint and the chunks after it, or else all the chunks. */
export interface Past {
  readonly checkpoint?: StoredCheckpoint;
  readonly chunks: readonly JournalChunk[];
}

export interface Contents {
  /** The host's answers while the model was opened, which include the text of its included files. */
  readonly opening: readonly Entry[];
  readonly digest: string;
  readonly state: Checkpoint;
}

/** The number of the chunk that comes next. */
export function chunkCount({ checkpoint, chunks }: Past): number {
  return (checkpoint?.nextChunk ?? 0) + chunks.length;
}

/** Between jobs only. Undefined if the state cannot be captured just now. */
export function takeCheckpoint(
  simulation: Simulation,
  opening: readonly Entry[],
  nextChunk: number,
): StoredCheckpoint | undefined {
  const { workspace } = simulation;
  const own = simulation.saveState();
  if (!own) return undefined;
  try {
    const contents: Contents = { opening, state: capture(workspace, own), digest: digestOf(workspace) };
    return { nextChunk, format: FORMAT, content: gzipSync(serialize(contents), { level: constants.Z_BEST_SPEED }) };
  } catch (error) {
    if (error instanceof CheckpointError) return undefined;
    throw error;
  }
}

export function readCheckpoint({ format, content }: StoredCheckpoint): Contents {
  if (format !== FORMAT) throw new CheckpointError(`This checkpoint has format ${format}.`);
  return deserialize(gunzipSync(content));
}

/** The simulation must be newly opened, with the checkpoint's `opening`. */
export function applyCheckpoint(simulation: Simulation, { state, digest }: Contents): void {
  simulation.loadState(restore(simulation.workspace, state) as SimulationState);
  if (digestOf(simulation.workspace) !== digest) throw new CheckpointError('A checkpoint differs from its digest.');
}
