import { isNull } from 'drizzle-orm';
import { index, json, pgTable, text, uniqueIndex, uuid } from 'drizzle-orm/pg-core';
import { accounts } from '../accounts/schema.ts';
import { moment } from '../database/columns.ts';
import { modelVersions } from '../models/schema.ts';

/** What the teacher has chosen for a class. A field that is missing has its default. */
export interface StoredSettings {
  readonly format: 1;
  readonly [field: string]: unknown;
}

/** One launch of a model: what a teacher calls a class. */
export const sessions = pgTable(
  'sessions',
  {
    id: uuid('id').primaryKey().defaultRandom(),
    /** In upper case. Unique among the sessions that have not ended. */
    code: text('code').notNull(),
    title: text('title').notNull(),
    versionId: uuid('version_id')
      .notNull()
      .references(() => modelVersions.id),
    /** Null for a session that `hubbub host` launched. */
    ownerId: uuid('owner_id').references(() => accounts.id),
    /** Of the secret that opens this session's control center without an account. */
    keyHash: text('key_hash'),
    createdAt: moment('created_at').notNull().defaultNow(),
    endedAt: moment('ended_at'),
    /** Set while it has no process, and waits for its teacher to continue it. */
    putAwayAt: moment('put_away_at'),
    /** Why the server stopped it. */
    failure: text('failure').notNull().default(''),
    settings: json('settings').$type<StoredSettings>().notNull().default({ format: 1 }),
  },
  (table) => [
    uniqueIndex('sessions_open_code').on(table.code).where(isNull(table.endedAt)),
    index('sessions_code').on(table.code, table.createdAt),
    index('sessions_owner').on(table.ownerId, table.createdAt),
  ],
);
