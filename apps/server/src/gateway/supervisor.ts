import { persistently } from '../database/retry.ts';
import { PlainError } from '../plain-error.ts';
import { endStoredSession, loadPast, loadSession } from '../record/stored-session.ts';
import { type Crash, LiveSession, type Restart, type Stop } from './live-session.ts';
import type { Launch, SessionOptions } from './session-options.ts';

/** This many crashes within the window stop a class. */
const MOST_CRASHES = 5;
const CRASH_WINDOW_MS = 10 * 60_000;
const UNRESTORABLE = 'This class could not be brought back from its record. Its files and events are kept.';

export type Resumption = Omit<Restart, 'stored' | 'past'>;

/** Keeps one class running: when its process dies, it starts another from what the database holds. */
export class Supervisor {
  /** Undefined between one process and the next. */
  session: LiveSession | undefined;
  /** Resolves when students can first join, and rejects with a `PlainError` if they never could. */
  readonly opened: Promise<LiveSession>;
  /** Resolves once the class has stopped and its row says so. */
  readonly stopped: Promise<Stop>;
  /** Why the class was put away, if its teacher did not ask for that. */
  failure = '';
  private wanted: Stop | undefined;
  private crashTimes: number[] = [];
  private skippedCheckpoints = 0;
  private markOpened: (session: LiveSession) => void = () => {};

  constructor(
    private readonly launch: Launch,
    private readonly options: SessionOptions,
    resumption?: Resumption,
  ) {
    this.stopped = this.run(resumption).then((stop) => this.report(stop));
    this.opened = new Promise((resolve, reject) => {
      this.markOpened = resolve;
      void this.stopped.then(() => reject(new PlainError(this.failure || 'The class was stopped.', 409)));
    });
    // Nobody waits for a class that the server resumes by itself.
    this.opened.catch(() => {});
  }

  get isStopping(): boolean {
    return this.wanted !== undefined || this.session?.stopping !== undefined;
  }

  stop(why: Stop): Promise<Stop> {
    this.wanted ??= why;
    void this.session?.stop(why);
    return this.stopped;
  }

  private async run(first: Resumption | undefined): Promise<Stop> {
    for (let resumption = first; ; ) {
      const restart = resumption && (await this.load(resumption));
      if (this.wanted) return this.stopUnstarted(this.wanted);
      const session: LiveSession = new LiveSession(this.launch, this.options, restart, (crash) => {
        if (!crash.wasOpen && !restart) return { stop: 'ending', failure: crash.failure };
        resumption = crash.wasOpen || crash.cause === 'memory' ? resumptionAfter(crash) : resumption;
        const failure = this.judge(crash, restart);
        return failure ? { stop: 'putting-away', failure } : undefined;
      });
      this.session = session;
      void session.opened.then(() => this.markOpened(session));
      const verdict = await session.closed;
      if (!verdict) {
        this.session = undefined;
        continue;
      }
      this.failure = verdict.failure;
      return this.wanted === 'ending' && verdict.stop !== 'ending' ? this.stopUnstarted('ending') : verdict.stop;
    }
  }

  private load(resumption: Resumption): Promise<Restart | undefined> {
    const { db } = this.options;
    const { id } = this.launch;
    return persistently(
      async () => ({
        ...resumption,
        stored: await loadSession(db, id),
        past: await loadPast(db, id, this.skippedCheckpoints),
      }),
      (err) => this.logError(err, 'The record could not be read.'),
      () => this.wanted !== undefined,
    );
  }

  /** Returns the reason for giving up, if there is one. */
  private judge({ cause, failure, wasOpen }: Crash, restart: Restart | undefined): string | undefined {
    if (!wasOpen && cause === 'fault') {
      this.skippedCheckpoints++;
      return restart?.past.checkpoint ? undefined : UNRESTORABLE;
    }
    if (wasOpen) this.skippedCheckpoints = 0;
    const now = performance.now();
    this.crashTimes = [...this.crashTimes.filter((time) => now - time < CRASH_WINDOW_MS), now];
    if (this.crashTimes.length < MOST_CRASHES) return undefined;
    return `The model stopped ${MOST_CRASHES} times within a few minutes, so it was not started again. ${failure}`;
  }

  private async stopUnstarted(stop: Stop): Promise<Stop> {
    const onError = (err: unknown): void => this.logError(err, 'The record could not be stored.');
    if (stop === 'ending') await endStoredSession(this.options.db, this.launch.id, onError).catch(onError);
    return stop;
  }

  private async report(stop: Stop): Promise<Stop> {
    try {
      if (stop === 'ending') await this.options.onEnded?.(this.launch);
      if (stop === 'putting-away') await this.options.onPutAway?.(this.launch, this.failure);
    } catch (err) {
      this.logError(err, 'A session could not be marked as stopped.');
    }
    return stop;
  }

  private logError(err: unknown, message: string): void {
    this.options.log.error({ err, session: this.launch.id }, message);
  }
}

/** A model that brought its own process down would only do so again, so it comes back halted. */
function resumptionAfter({ cause, failure }: Crash): Resumption {
  return cause === 'killed' ? {} : { haltedBecause: `${failure} The class was brought back with the model halted.` };
}
