import { and, asc, eq, gt } from 'drizzle-orm';
import type { Database } from '../database/connect.ts';
import type { JournalChunk } from '../session/journal/format.ts';
import { type EventType, events, journalChunks, seats } from './schema.ts';

export interface RecordedEvent {
  readonly position: number;
  readonly time: Date;
  readonly tick: number | null;
  readonly type: EventType;
  readonly seat: number | null;
  /** The seat's name. */
  readonly student: string | null;
  readonly tag: string | null;
  /** An input's is `{ value }`. */
  readonly data: Readonly<Record<string, unknown>>;
}

const EVENTS_A_PAGE = 5000;
const CHUNKS_A_PAGE = 200;

/** A session's events in order, read a page at a time. */
export async function* readEvents(db: Database, sessionId: string): AsyncGenerator<RecordedEvent> {
  const { position, time, tick, type, seat, tag, data } = events;
  for (let after = 0; ; ) {
    const page = await db
      .select({ position, time, tick, type, seat, student: seats.name, tag, data })
      .from(events)
      .leftJoin(seats, and(eq(seats.sessionId, events.sessionId), eq(seats.number, seat)))
      .where(and(eq(events.sessionId, sessionId), gt(position, after)))
      .orderBy(asc(position))
      .limit(EVENTS_A_PAGE);
    yield* page;
    if (page.length < EVENTS_A_PAGE) return;
    after = page[page.length - 1].position;
  }
}

/** A session's journal in order, read a page at a time. */
export async function* readJournal(db: Database, sessionId: string, first = 0): AsyncGenerator<JournalChunk> {
  const { number, format, content } = journalChunks;
  for (let after = first - 1; ; ) {
    const page = await db
      .select({ number, format, content })
      .from(journalChunks)
      .where(and(eq(journalChunks.sessionId, sessionId), gt(number, after)))
      .orderBy(asc(number))
      .limit(CHUNKS_A_PAGE);
    yield* page;
    if (page.length < CHUNKS_A_PAGE) return;
    after = page[page.length - 1].number;
  }
}
