import { type Account, normalizeClassCode, type SessionSummary } from '@hubbub/protocol';
import { and, desc, eq, isNull, type SQL } from 'drizzle-orm';
import type { Database } from '../database/connect.ts';
import { checkpoints } from '../record/schema.ts';
import { newClassCode } from './codes.ts';
import { sessions } from './schema.ts';

export type SessionRow = typeof sessions.$inferSelect;
export type NewSession = Pick<typeof sessions.$inferInsert, 'title' | 'versionId' | 'ownerId' | 'keyHash'>;

const MOST_LISTED = 200;

export function summarizeSession(row: SessionRow): SessionSummary {
  const { id, code, title, failure } = row;
  const [endedAt, putAwayAt] = [row.endedAt, row.putAwayAt].map((time) => time?.toISOString() ?? null);
  return { id, code, title, createdAt: row.createdAt.toISOString(), endedAt, putAwayAt, failure };
}

export async function findSession(db: Database, id: string): Promise<SessionRow | undefined> {
  return (await db.select().from(sessions).where(eq(sessions.id, id)))[0];
}

/** The latest session with a code, whether or not it has ended. */
export async function findSessionByCode(db: Database, code: string): Promise<SessionRow | undefined> {
  const matching = eq(sessions.code, normalizeClassCode(code));
  return (await db.select().from(sessions).where(matching).orderBy(desc(sessions.createdAt)).limit(1))[0];
}

/** A teacher's own sessions, and for an admin everyone's: the running ones first, and then the newest. */
export function listSessions(db: Database, account: Account): Promise<SessionRow[]> {
  return db
    .select()
    .from(sessions)
    .where(account.role === 'admin' ? undefined : eq(sessions.ownerId, account.id))
    .orderBy(desc(isNull(sessions.endedAt)), desc(sessions.createdAt))
    .limit(MOST_LISTED);
}

/** Gives the session a code that no running session has. */
export async function insertSession(db: Database, session: NewSession): Promise<SessionRow> {
  for (;;) {
    const values = { ...session, code: newClassCode() };
    const [row] = await db.insert(sessions).values(values).onConflictDoNothing().returning();
    if (row) return row;
  }
}

const unended = (id: string): SQL | undefined => and(eq(sessions.id, id), isNull(sessions.endedAt));

/** False if it had ended already. Its checkpoints go, since nothing will start from them. */
export async function markEnded(db: Database, id: string): Promise<boolean> {
  const ended = await db.update(sessions).set({ endedAt: new Date(), putAwayAt: null }).where(unended(id)).returning();
  await db.delete(checkpoints).where(eq(checkpoints.sessionId, id));
  return ended.length > 0;
}

export async function markPutAway(db: Database, id: string, failure: string): Promise<void> {
  await db.update(sessions).set({ putAwayAt: new Date(), failure }).where(unended(id));
}

export async function markContinued(db: Database, id: string): Promise<void> {
  await db.update(sessions).set({ putAwayAt: null, failure: '' }).where(unended(id));
}
