import type { MouseState } from '@hubbub/protocol';

/** How long a finished tap waits for the model to look. */
const TAP_MS = 500;

/** The teacher's pointer. A tap that starts and ends between two of the model's looks is still seen, for one round. */
export class Pointer {
  private latest: MouseState = { x: 0, y: 0, down: false, inside: false };
  private tap: { readonly state: MouseState; readonly time: number; seen: boolean } | undefined;

  /** Outside the view it keeps its last place. */
  move({ x, y, down, inside }: MouseState, now: number): void {
    const state = inside ? { x, y, down, inside } : { ...this.latest, down, inside };
    if (down && !this.latest.down) this.tap = { state, time: now, seen: false };
    this.latest = state;
  }

  read(now: number): MouseState {
    if (this.tap && now - this.tap.time > TAP_MS) this.tap = undefined;
    if (!this.tap) return this.latest;
    this.tap.seen = true;
    return this.latest.down ? this.latest : this.tap.state;
  }

  endRound(): void {
    if (this.tap?.seen) this.tap = undefined;
  }
}
