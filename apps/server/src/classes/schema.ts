import { isNull } from 'drizzle-orm';
import { index, pgTable, text, uniqueIndex, uuid } from 'drizzle-orm/pg-core';
import { accounts } from '../accounts/schema.ts';
import { moment } from '../database/columns.ts';
import { modelVersions } from '../models/schema.ts';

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
  },
  (table) => [
    uniqueIndex('sessions_open_code').on(table.code).where(isNull(table.endedAt)),
    index('sessions_code').on(table.code, table.createdAt),
    index('sessions_owner').on(table.ownerId, table.createdAt),
  ],
);
