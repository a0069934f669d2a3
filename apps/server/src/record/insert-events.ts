import { sql } from 'drizzle-orm';
import type { Database } from '../database/connect.ts';
import { events } from './schema.ts';

type EventRow = typeof events.$inferInsert;

/**
 * Stores events, and skips those that are stored already. The rows travel as one JSON text, since building and parsing
 * a statement with a parameter for each cell was most of what an input cost.
 */
export async function insertEvents(db: Pick<Database, 'insert'>, rows: readonly EventRow[]): Promise<void> {
  // PostgreSQL unpacks no JSON that holds U+0000 or a lone surrogate. `data` keeps them by staying text until stored.
  const plain = rows.map((row) => ({ ...row, tag: row.tag && storable(row.tag), data: JSON.stringify(row.data) }));
  const unpacked = sql`
    select "sessionId", position, time, tick, type, seat, sequence, tag, data::json
    from json_to_recordset(${JSON.stringify(plain)}::text::json) as given(
      "sessionId" uuid, position integer, time timestamptz, tick float8,
      type text, seat integer, sequence integer, tag text, data text
    )`;
  await db.insert(events).select(unpacked).onConflictDoNothing();
}

const storable = (text: string): string => text.replace(/[\0\p{Cs}]/gu, '\uFFFD');
