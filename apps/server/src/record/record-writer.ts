import { setImmediate as nextTurn, setTimeout as sleep } from 'node:timers/promises';
import { and, desc, eq, notInArray, sql } from 'drizzle-orm';
import { BatchPace } from '../batch-pace.ts';
import { type StoredSettings, sessions } from '../classes/schema.ts';
import type { Database } from '../database/connect.ts';
import { persistently } from '../database/retry.ts';
import type { StoredCheckpoint } from '../session/journal/checkpoint.ts';
import type { JournalChunk } from '../session/journal/format.ts';
import { insertEvents } from './insert-events.ts';
import { checkpoints, type events, journalChunks, seats } from './schema.ts';

type Queries = Pick<Database, 'insert' | 'update' | 'delete' | 'select'>;
type SeatRow = typeof seats.$inferInsert;
type EventRow = typeof events.$inferInsert;
export type NewEvent = Pick<EventRow, 'type' | 'seat' | 'sequence' | 'tag'> & Partial<Pick<EventRow, 'data'>>;

/** No screen waits for a commit, so a busy server spaces them more widely than it does inputs. */
const COMMIT_GAP_SCALE = 4;
const busyWriters = new Map<BatchPace, number>();

/** The rows of one transaction. */
class Batch {
  readonly seats = new Map<number, SeatRow>();
  readonly events: EventRow[] = [];
  readonly chunks: (typeof journalChunks.$inferInsert)[] = [];
  settings: StoredSettings | undefined;
  checkpoint: StoredCheckpoint | undefined;
  settle: (stored: boolean) => void = () => {};
  readonly stored = new Promise<boolean>((resolve) => {
    this.settle = resolve;
  });

  get size(): number {
    return (
      this.seats.size + this.events.length + this.chunks.length + (this.settings ? 1 : 0) + (this.checkpoint ? 1 : 0)
    );
  }
}

/** Keeps a statement well under PostgreSQL's 65,535 parameters. */
const ROWS_A_BATCH = 2000;
const CHECKPOINTS_KEPT = 2;
const CLOSING_PATIENCE_MS = 5000;

/**
 * Stores one session's record in the order given. Rows that come while a transaction is under way share the next one.
 * A failed transaction is tried again until it works, which is safe because every row has its key from the start.
 */
export class RecordWriter {
  /** Stamped on each event. */
  tick: number | null;
  /** Of the last event. */
  position: number;
  private readonly waiting: Batch[] = [];
  private latest: Promise<boolean> = Promise.resolve(true);
  private writing = false;
  private readonly pace = new BatchPace(busyWriters, COMMIT_GAP_SCALE);
  private giveUpAt = Number.POSITIVE_INFINITY;

  constructor(
    private readonly db: Database,
    private readonly sessionId: string,
    private readonly onError: (error: unknown) => void,
    last?: { readonly position: number; readonly tick: number | null },
  ) {
    this.position = last?.position ?? 0;
    this.tick = last?.tick ?? null;
  }

  seat(row: Omit<SeatRow, 'sessionId'>): void {
    this.openBatch().seats.set(row.number, { ...row, sessionId: this.sessionId });
  }

  event({ data = {}, ...event }: NewEvent): void {
    const { sessionId, tick } = this;
    const stamp = { sessionId, position: ++this.position, time: new Date(), tick };
    this.openBatch().events.push({ ...event, ...stamp, data });
  }

  chunk(chunk: JournalChunk): void {
    this.openBatch().chunks.push({ ...chunk, sessionId: this.sessionId, time: new Date() });
  }

  settings(settings: StoredSettings): void {
    this.openBatch().settings = settings;
  }

  /** It replaces any that is still waiting for the database. */
  checkpoint(checkpoint: StoredCheckpoint): void {
    for (const batch of this.waiting) batch.checkpoint = undefined;
    this.openBatch().checkpoint = checkpoint;
  }

  /** Resolves once all that was added so far is committed: to true, or to false if `close` gave up on it. */
  committed(): Promise<boolean> {
    return this.latest;
  }

  /** Waits for what is left, but stops retrying after a few seconds. */
  close(): Promise<boolean> {
    this.giveUpAt = Date.now() + CLOSING_PATIENCE_MS;
    return this.latest;
  }

  private openBatch(): Batch {
    const last = this.waiting.at(-1);
    if (last && last.size < ROWS_A_BATCH) return last;
    const batch = new Batch();
    this.waiting.push(batch);
    this.latest = batch.stored;
    if (!this.writing) void this.drain();
    return batch;
  }

  private async drain(): Promise<void> {
    this.writing = true;
    await nextTurn();
    let intact = true;
    while (this.waiting.length > 0) {
      const waitMs = this.waiting.length === 1 ? this.pace.waitMs() : 0;
      if (waitMs > 0) await sleep(waitMs);
      const [batch] = this.waiting.splice(0, 1);
      this.pace.sent(batch.size);
      intact &&= await this.persist(batch);
      batch.settle(intact);
    }
    this.writing = false;
  }

  private async persist(batch: Batch): Promise<boolean> {
    const write = (): Promise<boolean> => this.write(batch).then(() => true);
    return (await persistently(write, this.onError, () => Date.now() >= this.giveUpAt)) ?? false;
  }

  private async write(batch: Batch): Promise<void> {
    const insert = async (db: Queries): Promise<void> => {
      if (batch.seats.size > 0) {
        await db
          .insert(seats)
          .values([...batch.seats.values()])
          .onConflictDoUpdate({
            target: [seats.sessionId, seats.number],
            set: {
              name: sql`excluded.name`,
              tokenHash: sql`excluded.token_hash`,
              leftAt: sql`excluded.left_at`,
              details: sql`excluded.details`,
            },
          });
      }
      if (batch.events.length > 0) await insertEvents(db, batch.events);
      if (batch.chunks.length > 0) await db.insert(journalChunks).values(batch.chunks).onConflictDoNothing();
      const { settings, checkpoint } = batch;
      if (settings) await db.update(sessions).set({ settings }).where(eq(sessions.id, this.sessionId));
      if (checkpoint) await this.storeCheckpoint(db, checkpoint);
    };
    const isOneStatement = [batch.seats.size, batch.events.length, batch.chunks.length].includes(batch.size);
    await (isOneStatement ? insert(this.db) : this.db.transaction(insert));
  }

  private async storeCheckpoint(db: Queries, checkpoint: StoredCheckpoint): Promise<void> {
    const { nextChunk } = checkpoints;
    const own = eq(checkpoints.sessionId, this.sessionId);
    await db
      .insert(checkpoints)
      .values({ ...checkpoint, sessionId: this.sessionId })
      .onConflictDoNothing();
    const kept = db.select({ nextChunk }).from(checkpoints).where(own).orderBy(desc(nextChunk)).limit(CHECKPOINTS_KEPT);
    await db.delete(checkpoints).where(and(own, notInArray(nextChunk, kept)));
  }
}
