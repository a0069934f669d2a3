import type { Host } from '../host.ts';

/** NetLogo's `timer`, which counts whole milliseconds from the model's opening or from its last reset. */
export class Timer {
  private start = 0;

  constructor(private readonly host: Host) {
    this.reset();
  }

  reset(): void {
    this.start = Math.floor(this.host.now());
  }

  seconds(): number {
    return (Math.floor(this.host.now()) - this.start) / 1000;
  }
}
