import type { ModelCheck } from '@hubbub/protocol';
import { index, integer, json, pgTable, primaryKey, text, unique, uuid } from 'drizzle-orm/pg-core';
import { accounts } from '../accounts/schema.ts';
import { bytea, moment } from '../database/columns.ts';

export const models = pgTable(
  'models',
  {
    id: uuid('id').primaryKey().defaultRandom(),
    title: text('title').notNull(),
    /** Null for a built-in activity, and for a file given to `hubbub host`. */
    ownerId: uuid('owner_id').references(() => accounts.id),
    /** The path under activities/ of a built-in activity. */
    builtIn: text('built_in').unique(),
    createdAt: moment('created_at').notNull().defaultNow(),
    /** A removed model leaves the library, and stays for the sessions that were launched from it. */
    removedAt: moment('removed_at'),
  },
  (table) => [index('models_owner').on(table.ownerId)],
);

/** A version's files never change. Mending a model, or adding a side file, makes the next version. */
export const modelVersions = pgTable(
  'model_versions',
  {
    id: uuid('id').primaryKey().defaultRandom(),
    modelId: uuid('model_id')
      .notNull()
      .references(() => models.id),
    /** Counts from 1. */
    number: integer('number').notNull(),
    /** Which of the version's files is the model. */
    mainPath: text('main_path').notNull(),
    /** The model's Info text. */
    info: text('info').notNull().default(''),
    /** What the compiler last said. A later release may say otherwise. (`json`, as `jsonb` refuses U+0000.) */
    check: json('check').$type<ModelCheck>().notNull(),
    createdBy: uuid('created_by').references(() => accounts.id),
    createdAt: moment('created_at').notNull().defaultNow(),
  },
  (table) => [unique('model_versions_number').on(table.modelId, table.number)],
);

/** File contents, stored once however many versions hold them. */
export const blobs = pgTable('blobs', {
  sha256: text('sha256').primaryKey(),
  size: integer('size').notNull(),
  content: bytea('content').notNull(),
});

export const modelFiles = pgTable(
  'model_files',
  {
    versionId: uuid('version_id')
      .notNull()
      .references(() => modelVersions.id),
    /** Relative, with `/` between folders. */
    path: text('path').notNull(),
    sha256: text('sha256')
      .notNull()
      .references(() => blobs.sha256),
  },
  (table) => [primaryKey({ columns: [table.versionId, table.path] })],
);
