import { and, asc, desc, eq, gt, inArray, max } from 'drizzle-orm';
import { type StoredSettings, sessions } from '../classes/schema.ts';
import type { Database } from '../database/connect.ts';
import type { Past } from '../session/journal/checkpoint.ts';
import type { JournalChunk, SeatEvent } from '../session/journal/format.ts';
import { readJournal } from './queries.ts';
import { RecordWriter } from './record-writer.ts';
import { checkpoints, events, seats } from './schema.ts';

export type StoredSeat = typeof seats.$inferSelect & { readonly lastSequence: number };

/** What the gateway needs to take up a session again. */
export interface StoredSession {
  readonly settings: StoredSettings;
  /** Those that have been left are here too. */
  readonly seats: readonly StoredSeat[];
  /** Of the last event. */
  readonly position: number;
  readonly tick: number | null;
}

export async function loadSession(db: Database, id: string): Promise<StoredSession> {
  const ofSession = eq(events.sessionId, id);
  const [[{ settings }], seatRows, sequences, [last]] = await Promise.all([
    db.select({ settings: sessions.settings }).from(sessions).where(eq(sessions.id, id)),
    db.select().from(seats).where(eq(seats.sessionId, id)).orderBy(asc(seats.number)),
    db
      .select({ seat: events.seat, last: max(events.sequence) })
      .from(events)
      .where(ofSession)
      .groupBy(events.seat),
    db.select().from(events).where(ofSession).orderBy(desc(events.position)).limit(1),
  ]);
  const lastSequences = new Map(sequences.map(({ seat, last }) => [seat, last]));
  return {
    settings,
    seats: seatRows.map((row) => ({ ...row, lastSequence: lastSequences.get(row.number) ?? 0 })),
    position: last?.position ?? 0,
    tick: last?.tick ?? null,
  };
}

/** The latest checkpoint but `skipped`, and the journal after it. With no such checkpoint, it is the whole journal. */
export async function loadPast(db: Database, id: string, skipped: number): Promise<Past> {
  const { sessionId, nextChunk, format, content } = checkpoints;
  const [checkpoint] = await db
    .select({ nextChunk, format, content })
    .from(checkpoints)
    .where(eq(sessionId, id))
    .orderBy(desc(nextChunk))
    .offset(skipped)
    .limit(1);
  const chunks: JournalChunk[] = [];
  for await (const chunk of readJournal(db, id, checkpoint?.nextChunk)) chunks.push(chunk);
  return { checkpoint, chunks };
}

/** The students' entries, exits and inputs after a position in the record, as the model takes them. */
export async function loadActsAfter(db: Database, id: string, position: number): Promise<SeatEvent[]> {
  const { type, sequence, tag, data } = events;
  const rows = await db
    .select({ type, sequence, tag, data, seat: seats.number, student: seats.name })
    .from(events)
    .innerJoin(seats, and(eq(seats.sessionId, events.sessionId), eq(seats.number, events.seat)))
    .where(and(eq(events.sessionId, id), gt(events.position, position), inArray(type, ['join', 'leave', 'input'])))
    .orderBy(asc(events.position));
  return rows.map(({ type, seat, student, sequence, tag, data }) =>
    type === 'input'
      ? ({ kind: 'message', student, seat, sequence, tag, value: data.value } as SeatEvent)
      : { kind: type === 'join' ? 'enter' : 'exit', student, seat, sequence: 0 },
  );
}

/** Ends the record of a session that has no process: its students leave, and it ends. */
export async function endStoredSession(db: Database, id: string, onError: (error: unknown) => void): Promise<void> {
  const stored = await loadSession(db, id);
  const record = new RecordWriter(db, id, onError, stored);
  for (const { lastSequence: _, ...row } of stored.seats.filter(({ leftAt }) => leftAt === null)) {
    record.seat({ ...row, leftAt: new Date() });
    record.event({ type: 'leave', seat: row.number, data: { reason: 'ended' } });
  }
  record.event({ type: 'end' });
  await record.close();
}
