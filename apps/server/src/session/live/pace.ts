import { MAX_SPEED } from '@hubbub/protocol';

/** The desktop's sleep in `hubnet-message-waiting?`, to which activities are tuned. */
const POLL_WAIT_MS = 50;
/** An iteration that polls this often after its deadline is looping on the queue, and gets a new deadline. */
const FREE_POLLS = 20;
/** The rest after a round of forever buttons that waited for nothing. */
const REST_MS = 8;
const SLOWEST_PAUSE_MS = 3000;

/** Works out how long a model should wait. Times are in milliseconds on the caller's clock. */
export class Pace {
  speed = 0;
  private frameDueAt = 0;
  private pollDeadline: number | undefined;
  private freePolls = 0;
  private wasPaced = false;
  private jobHasHadFrame = false;
  private hasFetched = false;

  constructor(private readonly frameRate: number) {}

  /** A forever button's iteration has one poll deadline. Other jobs wait at every empty poll, as on the desktop. */
  startJob(isIteration: boolean): void {
    this.pollDeadline = undefined;
    this.jobHasHadFrame = false;
    this.freePolls = isIteration ? FREE_POLLS : 0;
  }

  /** Until when an empty poll waits. */
  emptyPoll(now: number): number {
    this.wasPaced = true;
    if (this.pollDeadline === undefined || (now >= this.pollDeadline && this.freePolls-- <= 0)) {
      this.pollDeadline = now + POLL_WAIT_MS;
    }
    return this.pollDeadline;
  }

  /** Until when `tick` or `display` waits. With the view not updating, only a slow speed holds the model back. */
  frame(now: number, isShown: boolean, hasQueue = false): number {
    // Held to its frame rate, a model that displays after each message would fall ever further behind a class.
    const isCatchingUp = this.jobHasHadFrame && this.hasFetched && hasQueue && this.speed >= 0;
    this.jobHasHadFrame = true;
    this.hasFetched = false;
    this.wasPaced = true;
    if (isCatchingUp) return now;
    const gap = (isShown ? this.frameGap() : 0) + this.slowness();
    this.frameDueAt = Math.max(now, this.frameDueAt + gap);
    return this.frameDueAt;
  }

  /** Forgets the frame that was being waited for. */
  restartFrames(now: number): void {
    this.frameDueAt = now;
  }

  /** The model took a message from its queue. */
  noteFetch(): void {
    this.hasFetched = true;
  }

  /** The model waited of its own accord. */
  noteWait(): void {
    this.wasPaced = true;
  }

  /** How long to rest now that every forever button has had its turn. */
  endRound(): number {
    const { wasPaced } = this;
    this.wasPaced = false;
    return wasPaced ? 0 : REST_MS * this.haste() + this.slowness();
  }

  private frameGap(): number {
    return this.frameRate > 0 ? (1000 / this.frameRate) * this.haste() : 0;
  }

  /** Every tenth of the slider above normal halves the waits, and its end removes them. */
  private haste(): number {
    return this.speed >= MAX_SPEED ? 0 : 2 ** ((-10 * Math.max(0, this.speed)) / MAX_SPEED);
  }

  private slowness(): number {
    return this.speed < 0 ? SLOWEST_PAUSE_MS * (-this.speed / MAX_SPEED) ** 3 : 0;
  }
}
