import { randomUUID } from 'node:crypto';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { activity, CLIENT, GO } from '../session/testing/models.ts';
import { eventually, screenOf, shown, statusOf, tabOf, until, useSchool } from './testing/school.ts';

const launch = useSchool();
const stateOf = (connection) => connection.getSnapshot();
const rosterIs = (teacher, expected) =>
  eventually(() => expect(statusOf(teacher).roster.map(({ name, status }) => `${name} ${status}`)).toEqual(expected));

/** Moves the gateway's clock on. The session's process has its own. */
function skipTime(milliseconds) {
  const now = performance.now.bind(performance);
  const clock = vi.spyOn(performance, 'now').mockImplementation(() => now() + milliseconds);
  onTestFinished(() => clock.mockRestore());
}

describe('pausing', () => {
  test('holds the forever buttons, the timer and the students, and lets the teacher work', async () => {
    const { join, teacher, run, heard, rawSocket } = await launch(activity());
    await teacher.press(GO);
    const [ada, raw] = [await join('Ada'), rawSocket()];
    await raw.join('Bo');
    await teacher.configure({ paused: true });
    await until(() => stateOf(ada).paused);
    const rounds = await run('print rounds reset-timer');
    const start = Date.now();
    expect(stateOf(await join('Chen')).paused).toBe(true);
    ada.press(CLIENT.up);
    skipTime(2000);
    const input = { sequence: 1, tag: 'up', value: false };
    expect(await raw.socket.emitWithAck('input', input)).toMatchObject({ reason: 'paused' });
    await until(() => Date.now() - start > 1000);
    expect(await run(`print timer < ${(Date.now() - start - 500) / 1000} wait 0.2 print rounds`)).toBe(
      `true\n${rounds}`,
    );
    expect(shown(teacher, GO)).toBe(true);

    await teacher.configure({ paused: false });
    expect(await raw.socket.emitWithAck('input', input)).toMatchObject({ reason: 'paused' });
    await until(() => !stateOf(ada).paused);
    ada.press(CLIENT.up);
    await until(() => screenOf(ada).scene.turtles.get(0).y === 1);
    expect(await heard()).toEqual(['enter Ada', 'enter Bo', 'enter Chen', 'Ada up false']);
  });

  test('holds a job that never ends, which Halt still stops', async () => {
    const { teacher, run } = await launch(activity());
    const ticks = () => screenOf(teacher).getSnapshot().ticks;
    await teacher.command('loop [ tick ]');
    await until(() => ticks() > 10);
    await teacher.configure({ paused: true });
    const [held, start] = [ticks(), Date.now()];
    await until(() => Date.now() - start > 500);
    expect(ticks()).toBeLessThanOrEqual(held + 2);
    await teacher.configure({ paused: false });
    await until(() => ticks() > held + 5);
    await teacher.configure({ paused: true });
    await teacher.halt();
    expect(await run('print 1')).toBe('1');
  });
});

describe('the door', () => {
  test('a password and a size limit keep newcomers out, and never a student who has a seat', async () => {
    const { join, teacher, rawSocket, events } = await launch(activity());
    const ada = await join('Ada');
    await teacher.setPassword('Blue Whale');
    await teacher.configure({ sizeLimit: 2 });
    const bo = rawSocket();
    expect(await bo.join('Bo')).toMatchObject({ reason: 'password' });
    expect(await bo.join('Ada', { password: 'red' })).toMatchObject({ reason: 'password' });
    expect(await bo.join('Bo', { password: ' blue whale ' })).toMatchObject({ ok: true });
    expect(await rawSocket().join('Chen', { password: 'Blue Whale' })).toMatchObject({ reason: 'full' });
    await teacher.configure({ locked: true, sizeLimit: 1 });
    ada.socket.disconnect();
    await rosterIs(teacher, ['Ada away', 'Bo connected']);
    ada.socket.connect();
    await rosterIs(teacher, ['Ada connected', 'Bo connected']);
    await teacher.configure({ locked: false, sizeLimit: 3 });
    await teacher.setPassword('');
    expect(await rawSocket().join('Chen')).toMatchObject({ ok: true });
    await eventually(async () => expect((await events()).filter(({ tag }) => tag === 'password')).toHaveLength(2));
    expect(JSON.stringify([await events(), stateOf(teacher).session])).not.toMatch(/whale/i);
  });

  test('a block keeps out the name and the browser, and nobody else at the address', async () => {
    const { join, teacher, rawSocket } = await launch(activity());
    const ada = await join('Ada', { remember: tabOf() });
    await teacher.kick(1, true);
    await until(() => stateOf(ada).closeReason === 'removed');
    ada.join('Not Ada');
    await until(() => stateOf(ada).refusal?.reason === 'not-allowed');
    expect(await rawSocket().join('ADA')).toMatchObject({ reason: 'not-allowed' });
    await join('Bo', { remember: tabOf() });
    expect(statusOf(teacher).blocks).toEqual([{ id: 1, name: 'Ada' }]);
    await teacher.unblock(1);
    ada.join('Ada');
    await until(() => stateOf(ada).phase === 'playing');
  });

  test('one socket that guesses is slowed, and its neighbours are not', async () => {
    const { teacher, rawSocket } = await launch(activity());
    await teacher.setPassword('right');
    const guesser = rawSocket();
    const replies = await Promise.all(Array.from({ length: 60 }, () => guesser.join('Eve', { password: 'wrong' })));
    expect(replies.at(-1).reason).toBe('too-fast');
    expect(await rawSocket().join('Ada', { password: 'right' })).toMatchObject({ ok: true });
  });
});

describe('a seat', () => {
  test('is not given to a classmate who types its name, even while it is away', async () => {
    const { join, teacher, rawSocket } = await launch(activity());
    (await join('Ada')).close();
    await rosterIs(teacher, ['Ada away']);
    await teacher.handOver(1);
    expect(await rawSocket().join('Ada')).toMatchObject({ reason: 'name-taken' });
    expect(await rawSocket().join('Ada', { seatCode: '' })).toMatchObject({ reason: 'bad-seat-code' });
  });

  test('stays with the second tab when the first wakes up', async () => {
    const { join, heard } = await launch(activity());
    const device = {};
    const first = await join('Ada', { remember: tabOf(device) });
    first.socket.disconnect();
    first.set(CLIENT.words, 'stale');
    const second = await join('Ada', { remember: tabOf(device) });
    first.socket.connect();
    await until(() => stateOf(first).closeReason === 'replaced');
    second.set(CLIENT.words, 'fresh');
    await until(() => second.pendingInputs === 0);
    expect(await heard()).toEqual(['enter Ada', 'Ada words fresh']);
  });

  test('is found again when the connection dies without closing', async () => {
    const { join, heard } = await launch(activity());
    const ada = await join('Ada');
    const { transport } = ada.socket.io.engine;
    Object.assign(transport, { onData: () => {} });
    ada.press(CLIENT.up);
    await until(() => ada.pendingInputs === 0);
    expect(ada.socket.io.engine.transport).not.toBe(transport);
    expect(await heard()).toEqual(['enter Ada', 'Ada up false']);
  });

  test('moves to a new device by a code that works once, through a lock and past the grace period', async () => {
    const { join, openPage, teacher, heard, run, rawSocket } = await launch(activity());
    const old = await join('Ada');
    old.press(CLIENT.up);
    await until(() => old.pendingInputs === 0);
    await run('hubnet-send "Ada" "Score" 7');
    old.socket.disconnect();
    const { seatCode } = await teacher.handOver(1);
    await teacher.configure({ locked: true, graceSeconds: 0 });
    const fresh = openPage();
    fresh.joinWithSeatCode(seatCode.toLowerCase());
    await until(() => screenOf(fresh) && shown(fresh, CLIENT.score) === '7');
    old.socket.connect();
    await until(() => stateOf(old).closeReason === 'moved');
    expect(await rawSocket().join(undefined, { seatCode })).toMatchObject({ reason: 'bad-seat-code' });
    fresh.press(CLIENT.up);
    await until(() => fresh.pendingInputs === 0);
    expect(await heard()).toEqual(['enter Ada', 'Ada up false', 'Ada up false']);

    const late = await teacher.handOver(1);
    skipTime(late.minutes * 60_000);
    expect(await rawSocket().join(undefined, late)).toMatchObject({ reason: 'bad-seat-code' });
  });

  test('that is away already follows a change of the grace period', async () => {
    const { join, teacher, heard } = await launch(activity());
    expect(statusOf(teacher).settings.graceSeconds).toBe(120);
    (await join('Ada')).close();
    await rosterIs(teacher, ['Ada away']);
    await teacher.configure({ graceSeconds: 0.05 });
    await rosterIs(teacher, []);
    expect(await heard()).toEqual(['enter Ada', 'exit Ada']);
  });

  test('is renamed without the model noticing, and both its names stay taken', async () => {
    const { join, teacher, heard, rawSocket, run } = await launch(activity());
    const [ada] = [await join('xX_Ada_Xx'), await join('Bo')];
    expect(await teacher.rename(1, 'bo')).toMatchObject({ reason: 'name-taken' });
    expect(await teacher.rename(1, ' ')).toMatchObject({ reason: 'bad-name' });
    expect(await teacher.rename(2 ** 40, 'Ada')).toMatchObject({ reason: 'no-seat' });
    await teacher.rename(1, ' Ada ');
    await until(() => stateOf(ada).name === 'Ada');
    await rosterIs(teacher, ['Ada connected', 'Bo connected']);
    for (const name of ['Ada', 'xX_Ada_Xx'])
      expect(await rawSocket().join(name)).toMatchObject({ reason: 'name-taken' });
    ada.press(CLIENT.up);
    await run('hubnet-send "xX_Ada_Xx" "Score" 7');
    await until(() => ada.pendingInputs === 0 && shown(ada, CLIENT.score) === '7');
    expect(await heard()).toEqual(['enter xX_Ada_Xx', 'enter Bo', 'xX_Ada_Xx up false']);
  });

  test('shows as idle after a minute without an input', async () => {
    const { join, teacher } = await launch(activity());
    const ada = await join('Ada');
    skipTime(60_000);
    await rosterIs(teacher, ['Ada idle']);
    ada.press(CLIENT.up);
    await rosterIs(teacher, ['Ada connected']);
  });
});

describe('the teacher', () => {
  test('finds every choice kept after a crash', async () => {
    const { join, openPage, teacher, session, rawSocket, heard } = await launch(activity());
    const [, bo] = [await join('Ada'), await join('Bo'), await join('Chen')];
    const fresh = openPage();
    fresh.joinWithSeatCode((await teacher.handOver(1)).seatCode);
    await until(() => stateOf(fresh).phase === 'playing');
    await teacher.rename(1, 'Ada L');
    await teacher.kick(3, true);
    await teacher.setPassword('honey');
    await teacher.setPracticeStudents(1);
    const settings = { paused: true, sizeLimit: 9, graceSeconds: 600 };
    await teacher.configure(settings);
    const { screen } = stateOf(bo);
    process.kill(session.pid, 'SIGKILL');
    await until(() => stateOf(teacher).session.log.some(({ text }) => text.includes('resumed')));
    await rosterIs(teacher, ['Ada L connected', 'Bo connected', 'Practice 1 connected']);
    expect(statusOf(teacher)).toMatchObject({ settings, hasPassword: true, blocks: [{ name: 'Chen' }] });
    expect(await rawSocket().join('Dev')).toMatchObject({ reason: 'password' });
    expect(await rawSocket().join('Chen', { password: 'honey' })).toMatchObject({ reason: 'not-allowed' });
    expect(stateOf(bo).screen).toBe(screen);
    expect((await heard()).filter((line) => line.startsWith('exit'))).toEqual(['exit Chen']);
  });

  test('messages one student, leaves, and comes back to a class that went on', async () => {
    const { join, teacher, openCenter, events } = await launch(activity());
    const [ada, bo] = [await join('Ada'), await join('Bo')];
    await teacher.press(GO);
    await teacher.broadcast('Just you', 2);
    teacher.close();
    ada.press(CLIENT.up);
    await until(() => screenOf(bo).scene.turtles.get(0)?.y === 1 && ada.pendingInputs === 0);
    expect([ada, bo].map((page) => stateOf(page).notices.map(({ text }) => text))).toEqual([[], ['Just you']]);
    const again = openCenter();
    await until(() => screenOf(again)?.scene.turtles.get(0)?.y === 1 && shown(again, GO));
    expect(await events()).toContainEqual(
      expect.objectContaining({ type: 'teacher', tag: 'broadcast', student: 'Bo' }),
    );
  });

  test("sees a student's screen live, until they go", async () => {
    const { join, teacher, run, watch } = await launch(activity());
    for (const name of ['Ada', 'Bo']) await join(name);
    await run('hubnet-send "Ada" "Score" 1 hubnet-send "Bo" "Score" 2');
    const copy = watch(2);
    await until(() => screenOf(copy) && shown(copy, CLIENT.score) === '2');
    await run('hubnet-send "Bo" "Score" 3');
    await until(() => shown(copy, CLIENT.score) === '3');
    await teacher.kick(2);
    await until(() => stateOf(copy).outlook.isOver);
  });

  test('has a projector that follows the view, is told no name, and can ask for nothing', async () => {
    const { join, run, watch, session } = await launch(activity());
    const [projector, stranger] = [watch('projector'), watch(1, { secret: randomUUID() })];
    const told = [];
    projector.socket.onAny((event, payload) => event !== 'f' && told.push(payload));
    await join('Ada');
    await run('listen print "secret" display');
    await until(() => stateOf(projector).outlook?.joined === 1 && screenOf(projector).scene.turtles.size === 1);
    expect(JSON.stringify(told)).not.toMatch(/Ada|secret/);
    expect(await projector.socket.emitWithAck('request', { type: 'end' })).toMatchObject({ ok: false });
    expect(session.isOpen).toBe(true);
    await until(() => stateOf(stranger).refusal?.reason === 'not-allowed');
  });

  test('seats practice students in a locked class, and hears what the model asks of this computer', async () => {
    const { teacher, run } = await launch(activity());
    await teacher.configure({ locked: true });
    await teacher.setPracticeStudents(3);
    await teacher.setPracticeStudents(2);
    await rosterIs(teacher, ['Practice 1 connected', 'Practice 2 connected']);
    const onBeep = vi.fn();
    teacher.onBeep(onBeep);
    await run('beep repeat 2 [ __hubnet-create-client ]');
    await teacher.request({ type: 'local-student' });
    expect(onBeep).toHaveBeenCalledOnce();
    expect(statusOf(teacher)).toMatchObject({ practiceStudents: 2, localStudentsWanted: 1 });
  });
});
