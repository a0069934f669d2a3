import type { Literal, StudentInput } from '@hubbub/protocol';

/** An input with no answer after this long suggests that the connection has died without closing. */
const PATIENCE_MS = 2000;

/** A seat's inputs that the server has yet to answer, in order. */
export class Outbox {
  waiting: readonly StudentInput[] = [];
  private sequence = 0;
  private timer: ReturnType<typeof setTimeout> | undefined;

  constructor(private readonly onOverdue: () => void) {}

  add(tag: string, value: Literal): StudentInput {
    const input = { sequence: ++this.sequence, tag, value };
    this.waiting = [...this.waiting, input];
    if (this.timer === undefined) this.watch();
    return input;
  }

  settle(input: StudentInput): void {
    this.waiting = this.waiting.filter((other) => other !== input);
    this.watch();
  }

  /** New inputs are numbered after the server's last. */
  skipTo(lastSequence: number): void {
    this.sequence = Math.max(this.sequence, lastSequence);
  }

  clear(): void {
    this.waiting = [];
    this.sequence = 0;
    this.watch();
  }

  stopWatching(): void {
    clearTimeout(this.timer);
    this.timer = undefined;
  }

  private watch(): void {
    this.stopWatching();
    if (this.waiting.length === 0) return;
    this.timer = setTimeout(() => {
      this.watch();
      this.onOverdue();
    }, PATIENCE_MS);
  }
}
