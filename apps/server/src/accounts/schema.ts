import type { Role } from '@hubbub/protocol';
import { pgTable, text, uuid } from 'drizzle-orm/pg-core';
import { moment } from '../database/columns.ts';

export const accounts = pgTable('accounts', {
  id: uuid('id').primaryKey().defaultRandom(),
  /** In lower case. */
  email: text('email').notNull().unique(),
  name: text('name').notNull(),
  role: text('role').$type<Role>().notNull(),
  /** Null for an account that has no password to sign in with. */
  passwordHash: text('password_hash'),
  createdAt: moment('created_at').notNull().defaultNow(),
});

/** One row for each signed-in browser. */
export const signIns = pgTable('sign_ins', {
  secretHash: text('secret_hash').primaryKey(),
  accountId: uuid('account_id')
    .notNull()
    .references(() => accounts.id, { onDelete: 'cascade' }),
  createdAt: moment('created_at').notNull().defaultNow(),
  expiresAt: moment('expires_at').notNull(),
});

/** A link that makes one account. Using it deletes the row. */
export const invitations = pgTable('invitations', {
  id: uuid('id').primaryKey().defaultRandom(),
  secretHash: text('secret_hash').notNull().unique(),
  role: text('role').$type<Role>().notNull(),
  /** Whom it is meant for, as the admin wrote it. */
  name: text('name').notNull().default(''),
  /** Null for the link that a server without an admin prints. */
  createdBy: uuid('created_by').references(() => accounts.id, { onDelete: 'cascade' }),
  expiresAt: moment('expires_at').notNull(),
});
