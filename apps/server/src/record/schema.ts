import { doublePrecision, integer, json, pgTable, primaryKey, smallint, text, uuid } from 'drizzle-orm/pg-core';
import { sessions } from '../classes/schema.ts';
import { bytea, moment } from '../database/columns.ts';

/** One student's stay in a session, from the model's enter message to its exit message. */
export const seats = pgTable(
  'seats',
  {
    sessionId: uuid('session_id')
      .notNull()
      .references(() => sessions.id, { onDelete: 'cascade' }),
    /** Counts from 1. */
    number: integer('number').notNull(),
    name: text('name').notNull(),
    tokenHash: text('token_hash').notNull(),
    joinedAt: moment('joined_at').notNull(),
    leftAt: moment('left_at'),
    /** What else the teacher has decided about the seat. */
    details: json('details').$type<Readonly<Record<string, unknown>>>(),
  },
  (table) => [primaryKey({ columns: [table.sessionId, table.number] })],
);

export type EventType =
  'start' | 'join' | 'leave' | 'away' | 'back' | 'input' | 'teacher' | 'error' | 'put-away' | 'resume' | 'end';

/** What people did. A row names a student by seat only, so that a name is stored in one place. */
export const events = pgTable(
  'events',
  {
    sessionId: uuid('session_id')
      .notNull()
      .references(() => sessions.id, { onDelete: 'cascade' }),
    /** Counts from 1, in the order that the gateway took the events. */
    position: integer('position').notNull(),
    time: moment('time').notNull(),
    /** As of the latest frame. Null before `reset-ticks`. */
    tick: doublePrecision('tick'),
    type: text('type').$type<EventType>().notNull(),
    seat: integer('seat'),
    /** An input's number among its seat's. */
    sequence: integer('sequence'),
    /** An input's tag, or the kind of a teacher's request. */
    tag: text('tag'),
    /** Always an object; an input's is `{"value": ...}`. (`json`, as `jsonb` refuses U+0000 and lone surrogates.) */
    data: json('data').$type<Readonly<Record<string, unknown>>>().notNull(),
  },
  (table) => [primaryKey({ columns: [table.sessionId, table.position] })],
);

/** A session's journal, in pieces. docs/sessions.md gives the format. */
export const journalChunks = pgTable(
  'journal_chunks',
  {
    sessionId: uuid('session_id')
      .notNull()
      .references(() => sessions.id, { onDelete: 'cascade' }),
    /** Counts from 0, with no gaps. */
    number: integer('number').notNull(),
    format: smallint('format').notNull(),
    /** When the chunk was closed: its entries are no later than this. */
    time: moment('time').notNull(),
    content: bytea('content').notNull(),
  },
  (table) => [primaryKey({ columns: [table.sessionId, table.number] })],
);

/** A session's whole state between two jobs. Only the latest two are kept, since the journal can make any again. */
export const checkpoints = pgTable(
  'checkpoints',
  {
    sessionId: uuid('session_id')
      .notNull()
      .references(() => sessions.id, { onDelete: 'cascade' }),
    /** The number of the first journal chunk that comes after it. */
    nextChunk: integer('next_chunk').notNull(),
    format: smallint('format').notNull(),
    content: bytea('content').notNull(),
  },
  (table) => [primaryKey({ columns: [table.sessionId, table.nextChunk] })],
);
