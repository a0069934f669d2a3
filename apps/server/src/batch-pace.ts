const WINDOW_MS = 1000;
const MS_FOR_EACH_OWN_ITEM = 0.05;
const MS_FOR_EACH_BUSY_NEIGHBOR = 4;
const LONGEST_GAP_MS = 80;

/**
 * Spaces out one session's batches of some kind. Waking a process or committing a transaction costs far more than an
 * item in it does, so a busy session, or one among many busy ones, waits for fuller batches. A quiet one never waits.
 */
export class BatchPace {
  /** The session's batches in the last second, oldest first. */
  private recent: { readonly at: number; readonly items: number }[] = [];
  private allowedAt = 0;

  /** `busy` is shared by all the paces of one kind. `scale` stretches the gaps, for batches that no screen waits on. */
  constructor(
    private readonly busy: Map<BatchPace, number>,
    private readonly scale = 1,
  ) {}

  /** How long the next batch should still wait. */
  waitMs(now = performance.now()): number {
    return Math.max(0, this.allowedAt - now);
  }

  sent(items: number, now = performance.now()): void {
    const { busy } = this;
    busy.set(this, now);
    for (const [pace, at] of busy) if (now - at > WINDOW_MS) busy.delete(pace);
    this.recent = this.recent.filter(({ at }) => now - at <= WINDOW_MS);
    const ownItems = this.recent.reduce((sum, batch) => sum + batch.items, 0);
    this.recent.push({ at: now, items });
    const gap = ownItems * MS_FOR_EACH_OWN_ITEM + (busy.size - 1) * MS_FOR_EACH_BUSY_NEIGHBOR;
    this.allowedAt = now + this.scale * Math.min(LONGEST_GAP_MS, gap);
  }
}
