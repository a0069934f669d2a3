import { expect, test } from 'vitest';
import { insertTestSession, startTestDatabase } from '../database/testing/test-database.ts';
import { insertEvents } from './insert-events.ts';
import { events } from './schema.ts';

test('events come back as they went in, and a repeat adds none', async ({ onTestFinished }) => {
  const storage = await startTestDatabase();
  onTestFinished(() => storage.close());
  const { db } = storage;
  const { id: sessionId } = await insertTestSession(db);
  const time = new Date('2026-03-01T10:20:30.456Z');
  const start = { sessionId, position: 1, time, tick: null, type: 'start', data: {} };
  const data = { value: ['a\0b', '\ud83d', '"\\ 🐝', 1e-7] };
  const input = { ...start, position: 2, tick: 0.1 + 0.2, type: 'input', seat: 3, sequence: 2 ** 31 - 1, data };

  await insertEvents(db, [start]);
  await insertEvents(db, [start, { ...input, tag: "🐝'\\u0000\0\ud83d" }]);
  expect(await db.select().from(events).orderBy(events.position)).toEqual([
    { ...start, seat: null, sequence: null, tag: null },
    { ...input, tag: "🐝'\\u0000\uFFFD\uFFFD" },
  ]);
});
