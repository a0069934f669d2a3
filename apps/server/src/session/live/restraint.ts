import { getPriority, setPriority } from 'node:os';
import type { Mailbox } from '../mailbox.ts';

const JOURNAL_BYTES_A_MS = 100;
const JOURNAL_BURST_BYTES = 32 * 2 ** 20;
const WINDOW_MS = 2000;
/** An engine that is awake for this share of a window is computing flat out. */
const FLAT_OUT = 0.97;
const FLAT_OUT_NICENESS = 5;

/** Keeps one model from taking the database or the processors away from the other classes. */
export class Restraint {
  /** When the journal will have earned all that it has stored. */
  private earnedAt = Number.NEGATIVE_INFINITY;
  private window: { readonly start: number; readonly awakeMs: number } | undefined;
  private hasYielded = false;

  constructor(private readonly clock: Pick<Mailbox, 'awakeMs'>) {}

  /** The model should wait until then, because its journal is growing too fast. */
  get heldUntil(): number {
    return this.earnedAt - JOURNAL_BURST_BYTES / JOURNAL_BYTES_A_MS;
  }

  noteStored(bytes: number, now: number): void {
    this.earnedAt = Math.max(this.earnedAt, now) + bytes / JOURNAL_BYTES_A_MS;
  }

  /** Lowers the priority of an engine that never rests. It still gets all the time that no other class wants. */
  review(now: number): void {
    const { window } = this;
    if (this.hasYielded || (window && now - window.start < WINDOW_MS)) return;
    const { awakeMs } = this.clock;
    this.window = { start: now, awakeMs };
    this.hasYielded = window !== undefined && awakeMs - window.awakeMs > FLAT_OUT * (now - window.start);
    if (this.hasYielded) lowerPriority(0, FLAT_OUT_NICENESS);
  }
}

/** On Linux, `pid` 0 is the calling thread alone. */
export function lowerPriority(pid: number, steps: number): void {
  try {
    setPriority(pid, Math.min(19, getPriority(pid) + steps));
  } catch {
    // The process has gone already, or a sandbox forbids this. The class runs either way.
  }
}
