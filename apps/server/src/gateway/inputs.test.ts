import { LIMITS } from '@hubbub/protocol';
import { sql } from 'drizzle-orm';
import { expect, test } from 'vitest';
import { activity, CLIENT, GO } from '../session/testing/models.ts';
import { screenOf, until, useSchool } from './testing/school.ts';

const launch = useSchool();

test('only what a widget of the client interface could send reaches the model, from its own seat', async () => {
  const { rawSocket, heard } = await launch(activity());
  const { socket, join } = rawSocket();
  let sequence = 0;
  const send = async (tag, value, more) => {
    const reply = await socket.emitWithAck('input', { sequence: ++sequence, tag, value, ...more });
    return reply.reason ?? 'ok';
  };
  expect(await send('up', false)).toBe('no-seat');
  await join('Ada');
  const refused = [
    ['Up', false],
    ['__proto__', false],
    ['up', true],
    ['tilt', 0],
    ['tilt', '-1'],
    ['Score', 100],
    ['words', 5],
    ['words', 'x'.repeat(LIMITS.textLength + 1)],
    ['View', [6, 0]],
    ['View', [0]],
  ];
  for (const [tag, value] of refused) expect([tag, await send(tag, value)]).toEqual([tag, 'bad-input']);
  for (const message of [null, 'up', { tag: 'up' }, { sequence: 99, tag: 'up', value: {} }]) {
    expect(await socket.emitWithAck('input', message)).toMatchObject({ reason: 'malformed' });
  }
  expect(await socket.emitWithAck('request', { type: 'end' })).toMatchObject({ reason: 'malformed' });
  socket.emit('input');
  expect(await send('tilt', -2.5, { student: 'Bo', seat: 2 })).toBe('ok');
  expect(await send('View', [5.49, -0.125])).toBe('ok');
  expect(await send('Mouse Up', [0, 0])).toBe('ok');
  expect(await heard()).toEqual(['enter Ada', 'Ada tilt -2.5', 'Ada View [5.49 -0.125]', 'Ada Mouse Up [0 0]']);
});

test('a flood is refused past the burst, and others can still play', async () => {
  const { rawSocket, join, heard } = await launch(activity());
  const flooder = rawSocket();
  await flooder.join('Ada');
  const replies = await Promise.all(
    Array.from({ length: 2000 }, (_, index) =>
      flooder.socket.emitWithAck('input', { sequence: index + 1, tag: 'up', value: false }),
    ),
  );
  const taken = replies.filter(({ ok }) => ok).length;
  expect(taken).toBeGreaterThanOrEqual(LIMITS.inputBurst);
  expect(taken).toBeLessThan(1500);
  const other = await join('Bo');
  other.press(CLIENT.up);
  await until(() => other.pendingInputs === 0);
  expect(await heard()).toEqual(['enter Ada', ...Array(taken).fill('Ada up false'), 'enter Bo', 'Bo up false']);
});

test('any text is stored as it was sent', async () => {
  const { join, events } = await launch(activity());
  const student = await join('Ada');
  const texts = ['a\0b', '\uD800', '123', 'null', "'); drop table events; --", ''];
  for (const text of texts) student.set(CLIENT.words, text);
  await until(() => student.pendingInputs === 0);
  const inputs = (await events()).filter(({ type }) => type === 'input');
  expect(inputs).toMatchObject(texts.map((value) => ({ student: 'Ada', tag: 'words', data: { value } })));
});

test('an input shows on screen without the database, and is acknowledged only once it is committed', async () => {
  const { join, db, teacher, events } = await launch(activity());
  await teacher.press(GO);
  const student = await join('Ada');
  await db.transaction(async (tx) => {
    await tx.execute(sql`lock table events in exclusive mode`);
    student.press(CLIENT.up);
    await until(() => screenOf(student).scene.turtles.get(0)?.y === 1);
    expect(screenOf(student).mirror.progress).toEqual({ queued: 1, fetched: 1 });
    expect(student.pendingInputs).toBe(1);
  });
  await until(() => student.pendingInputs === 0);
  expect((await events()).at(-1)).toMatchObject({ type: 'input', tag: 'up', tick: expect.any(Number) });
});

test('a write that fails is tried again, and loses nothing', async () => {
  const { join, db, events, errors } = await launch(activity());
  const student = await join('Ada');
  await db.execute(sql`alter table events rename to events_away`);
  student.press(CLIENT.up);
  await until(() => errors.length > 0);
  await db.execute(sql`alter table events_away rename to events`);
  await until(() => student.pendingInputs === 0);
  expect((await events()).map(({ type }) => type)).toEqual(['start', 'join', 'input']);
  expect(errors.splice(0)).toMatchObject([{ message: 'The record could not be stored.' }]);
});

test('a control center opens only for its teacher', async () => {
  const { openCenter } = await launch(activity());
  const stranger = openCenter({ secret: 'a guess' });
  await until(() => stranger.getSnapshot().refusal);
  expect(stranger.getSnapshot()).toMatchObject({ refusal: { reason: 'not-allowed' }, session: null, screen: null });
});
