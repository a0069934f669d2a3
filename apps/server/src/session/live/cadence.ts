/** Spaces out a chore: by a least gap, and so that it never takes more than a share of the time. */
export class Cadence {
  /** Whether the chore has anything to do. */
  wanted = false;
  allowedAt = 0;

  constructor(private readonly share: number) {}

  /** Infinity while it is not wanted. */
  get dueAt(): number {
    return this.wanted ? this.allowedAt : Number.POSITIVE_INFINITY;
  }

  /** Records that the chore ran from `start` until now. */
  ran(start: number, gapMs: number): void {
    this.wanted = false;
    this.allowedAt = start + Math.max(gapMs, (performance.now() - start) / this.share);
  }
}
