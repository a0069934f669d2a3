import { setTimeout as sleep } from 'node:timers/promises';
import { Bot, type Tally } from './bot.ts';
import { Traffic } from './traffic.ts';

export interface RehearsalOptions {
  readonly serverUrl: string;
  readonly code: string;
  readonly password?: string;
  readonly count: number;
  /** How long the bots play, once all have joined. */
  readonly seconds: number;
  /** Inputs a second from each bot. */
  readonly rate: number;
  /** Ends the rehearsal early, with the figures so far. */
  readonly signal?: AbortSignal;
  /** Play waits for what this returns. */
  readonly onJoined?: (joined: number) => unknown;
}

export interface RehearsalResult {
  readonly joined: number;
  readonly sent: number;
  /** The inputs that the server confirmed as stored. */
  readonly acknowledged: number;
  /** Over the `fetched` inputs. Null if there were none. */
  readonly latencyMs: { readonly p50: number | null; readonly p99: number | null };
  /** Received while playing. */
  readonly bytesPerClientPerSecond: number;
  /** The inputs that the model fetched. */
  readonly fetched: number;
  /** Until the last bot had its first frame. */
  readonly joinMs: number;
  readonly problems: readonly { readonly message: string; readonly count: number }[];
}

const JOIN_PATIENCE_MS = 30_000;
/** How long the last inputs get to be stored and fetched. */
const SETTLE_PATIENCE_MS = 3000;

/** The least value that this share of the sorted values is at or below, to a tenth. */
export function percentile(sorted: ArrayLike<number>, share: number): number | null {
  return sorted.length === 0 ? null : Math.round(10 * sorted[Math.ceil(share * sorted.length) - 1]) / 10;
}

/** Joins a class with bots, lets them play, and has them leave. */
export async function rehearse(options: RehearsalOptions): Promise<RehearsalResult> {
  const { serverUrl, code, password, count, signal } = options;
  const tally: Tally = { sent: 0, acknowledged: 0, latencies: [], problems: new Map() };
  const traffic = new Traffic(serverUrl);
  const startedAt = performance.now();
  const link = { serverUrl, code, password, agent: traffic.agent };
  const bots = Array.from({ length: count }, (_, index) => new Bot(`Bot ${index + 1}`, link, tally));
  try {
    const patience = sleep(JOIN_PATIENCE_MS, undefined, { signal, ref: false }).catch(() => {});
    await Promise.race([Promise.all(bots.map(({ arrived }) => arrived)), patience]);
    const joinedAt = performance.now();
    const seated = bots.filter(({ hasJoined }) => hasJoined);
    await options.onJoined?.(seated.length);
    const [playedFrom, bytesBefore] = [performance.now(), traffic.received];
    if (seated.length > 0) await play(seated, options);
    const clientSeconds = (seated.length * (performance.now() - playedFrom)) / 1000;
    const bytes = traffic.received - bytesBefore;

    const giveUpAt = performance.now() + SETTLE_PATIENCE_MS;
    while (!seated.every(({ isSettled }) => isSettled) && performance.now() < giveUpAt) await sleep(20);
    const latencies = Float64Array.from(tally.latencies).sort();
    return {
      joined: seated.length,
      sent: tally.sent,
      acknowledged: tally.acknowledged,
      latencyMs: { p50: percentile(latencies, 0.5), p99: percentile(latencies, 0.99) },
      bytesPerClientPerSecond: clientSeconds > 0 ? Math.round(bytes / clientSeconds) : 0,
      fetched: latencies.length,
      joinMs: Math.round(joinedAt - startedAt),
      problems: [...tally.problems].map(([message, times]) => ({ message, count: times })),
    };
  } finally {
    for (const bot of bots) bot.leave();
  }
}

/** Each bot moves at a random moment of each of its turns, so that none falls in step with the model's loop. */
async function play(bots: readonly Bot[], { seconds, rate, signal }: RehearsalOptions): Promise<void> {
  const [start, duration, turnMs] = [performance.now(), seconds * 1000, 1000 / rate];
  const planned = new Map<Bot, NodeJS.Timeout>();
  const plan = (bot: Bot, turn: number): void => {
    const at = (turn + Math.random()) * turnMs;
    planned.delete(bot);
    if (!(at < duration)) return;
    const act = (): void => {
      bot.move();
      plan(bot, turn + 1);
    };
    planned.set(bot, setTimeout(act, Math.max(0, start + at - performance.now())));
  };
  for (const bot of bots) plan(bot, 0);
  await sleep(duration, undefined, { signal }).catch(() => {});
  while (planned.size > 0 && !signal?.aborted) await sleep(1);
  for (const timer of planned.values()) clearTimeout(timer);
}
