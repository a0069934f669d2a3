import { getHeapStatistics } from 'node:v8';

const GAP_MS = 30_000;
/** A larger heap would take long enough to collect for a class to feel it. */
const SMALL_HEAP_BYTES = 64 * 2 ** 20;

/**
 * Collects a small model's garbage now and then. V8 does that for a quiet program from its event loop, which the
 * engine's thread never returns to, so without this a session grows for the whole of a lesson.
 */
export class Sweeper {
  private dueAt = performance.now() + GAP_MS;

  /** Call it just before a wait. */
  sweep(now: number): void {
    if (now < this.dueAt) return;
    this.dueAt = now + GAP_MS;
    if (getHeapStatistics().used_heap_size < SMALL_HEAP_BYTES) globalThis.gc?.();
  }
}
