import { getHeapStatistics } from 'node:v8';
import type { Recorder } from '../journal/recorder.ts';
import type { Mailbox } from '../mailbox.ts';
import { Cadence } from './cadence.ts';

/** How long the journal may hold back what each of these did. A crash loses that much of the model's progress. */
const CHUNK_GAP_MS = { model: 2000, students: 500, teacher: 50 } as const;
const DIGEST_GAP_MS = 10_000;
/** The work between two checkpoints, which is about what a recovery must do again. */
const CHECKPOINT_WORK_MS = 2000;
/** A large world gets fewer checkpoints, so that they take no more than this share of its work. */
const CHECKPOINT_SHARE = 1 / 20;

/** Decides when the journal's chunks are closed, and when digests and checkpoints are taken. */
export class Keeper {
  private readonly chunks = new Cadence(1 / 20);
  private readonly digests = new Cadence(1 / 100);
  private closedAt = 0;
  /** In the mailbox's `awakeMs`. */
  private checkpointAt = CHECKPOINT_WORK_MS;

  constructor(
    private readonly recorder: Recorder,
    private readonly mailbox: Mailbox,
  ) {}

  get dueAt(): number {
    return this.chunks.dueAt;
  }

  note(actor: keyof typeof CHUNK_GAP_MS): void {
    this.chunks.wanted = true;
    this.digests.wanted = true;
    this.chunks.allowedAt = Math.min(this.chunks.allowedAt, this.closedAt + CHUNK_GAP_MS[actor]);
  }

  betweenJobs(): void {
    const now = performance.now();
    if (now < this.chunks.dueAt) return;
    const withDigest = now >= this.digests.dueAt;
    this.recorder.mark(withDigest);
    this.closed(now);
    if (withDigest) this.digests.ran(now, DIGEST_GAP_MS);
    if (this.mailbox.awakeMs >= this.checkpointAt) this.checkpoint();
  }

  /** For a job that is taking long. `atOnce` is for one that is about to wait. */
  insideJob(atOnce = false): void {
    const now = performance.now();
    if (now < this.chunks.allowedAt && !atOnce) return;
    this.recorder.journal.closeChunk();
    this.closed(now);
  }

  finish(withCheckpoint: boolean): void {
    this.recorder.mark(true);
    // The journal goes first, in case the process is killed for taking too long.
    this.mailbox.flush();
    if (withCheckpoint) this.checkpoint();
  }

  private closed(start: number): void {
    this.closedAt = start;
    this.chunks.ran(start, CHUNK_GAP_MS.model);
  }

  private checkpoint(): void {
    const start = performance.now();
    const heap = getHeapStatistics();
    const checkpoint = heap.used_heap_size < 0.6 * heap.heap_size_limit ? this.recorder.checkpoint() : undefined;
    if (checkpoint) this.mailbox.add({ type: 'checkpoint', checkpoint });
    const cost = performance.now() - start;
    this.checkpointAt = this.mailbox.awakeMs + Math.max(CHECKPOINT_WORK_MS, cost / CHECKPOINT_SHARE);
  }
}
