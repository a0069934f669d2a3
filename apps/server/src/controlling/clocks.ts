import type { DateReading, Host } from '@hubbub/engine';

export type Clock = Pick<Host, 'now' | 'date' | 'wait'>;

export class RealClock implements Clock {
  private readonly neverSignalled = new Int32Array(new SharedArrayBuffer(4));

  now(): number {
    return performance.now();
  }

  date(): DateReading {
    const date = new Date();
    return { epochMs: date.getTime(), utcOffsetMinutes: -date.getTimezoneOffset() };
  }

  wait(milliseconds: number): void {
    const deadline = this.now() + milliseconds;
    while (this.now() < deadline) Atomics.wait(this.neverSignalled, 0, 0, deadline - this.now());
  }
}

/** Starts at 0, which is the first moment of 1970 in UTC, and moves only by waiting. */
export class ManualClock implements Clock {
  /** Whole nanoseconds, so that ten steps of 0.1 seconds make exactly one second. */
  private nanoseconds = 0;

  now(): number {
    return this.nanoseconds / 1e6;
  }

  date(): DateReading {
    return { epochMs: Math.floor(this.now()), utcOffsetMinutes: 0 };
  }

  wait(milliseconds: number): void {
    this.nanoseconds += Math.round(milliseconds * 1e6);
  }
}
