import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { activity, CLIENT, GO, modelOf, view } from '../session/testing/models.ts';
import { dropNetwork, eventually, screenOf, shown, statusOf, tabOf, until, useSchool } from './testing/school.ts';

const launch = useSchool();
const phaseOf = (student) => student.getSnapshot().phase;
const rosterOf = (teacher) => statusOf(teacher).roster.map(({ name, status }) => `${name} ${status}`);

describe('joining', () => {
  test('a whole class that presses Join at once, each student twice, is seated once', async () => {
    const { openPage, heard, teacher } = await launch(activity());
    const names = Array.from({ length: 40 }, (_, index) => `Student ${index}`);
    const students = names.map((name) => {
      const student = openPage();
      student.join(name);
      student.join(name);
      return student;
    });
    await until(() => students.every((student) => phaseOf(student) === 'playing'));
    expect((await heard()).sort()).toEqual(names.map((name) => `enter ${name}`).sort());
    await eventually(() => expect(statusOf(teacher).roster).toHaveLength(40));
    await until(() => students.every((student) => screenOf(student).scene.turtles.size === 40));
  });

  test('a join that is sent twice gets the same seat', async () => {
    const { rawSocket, heard } = await launch(activity());
    const { join } = rawSocket();
    const replies = await Promise.all([join('Ada'), join('Ada')]);
    expect(replies).toMatchObject([
      { ok: true, seat: 1 },
      { ok: true, seat: 1 },
    ]);
    expect(await heard()).toEqual(['enter Ada']);
  });

  test('a wrong code, a bad name or a taken one gets a plain answer, and disturbs nobody', async () => {
    const { rawSocket, join, heard, code } = await launch(activity());
    await join('Zoë');
    const late = rawSocket();
    expect(await late.join('Bo', { code: 'NOPE' })).toMatchObject({ reason: 'no-such-class' });
    expect(await late.join('Bo', { protocol: 0 })).toMatchObject({ reason: 'outdated' });
    expect(await late.join(' \u200B\u200D ')).toMatchObject({ reason: 'bad-name' });
    expect(await late.join('x'.repeat(41))).toMatchObject({ reason: 'bad-name' });
    for (const name of ['ZOË', ' zoe\u0308 ', 'Ｚoë']) {
      expect(await late.join(name)).toMatchObject({ reason: 'name-taken', message: expect.stringContaining('name') });
    }
    expect(await late.join('Bo', { code: ` ${code.toLowerCase()} ` })).toMatchObject({ ok: true });
    expect(await heard()).toEqual(['enter Zoë', 'enter Bo']);
  });

  test('names in any script reach the model and the record as text', async () => {
    const { join, heard, events } = await launch(activity());
    const names = ['李雷', 'مریم\u200Cها', '👩‍🔬', '__proto__', '"); die <b>'];
    for (const name of [...names, 'A\0d\uD800a']) await join(name);
    expect(await heard()).toEqual([...names, 'Ada'].map((name) => `enter ${name}`));
    await eventually(async () => {
      const joins = (await events()).filter(({ type }) => type === 'join');
      expect(joins.map(({ student }) => student)).toEqual([...names, 'Ada']);
    });
  });

  test('students who come before hubnet-reset wait, and are then seated', async () => {
    const code = 'to startup user-message "Ready?" hubnet-reset end';
    const { openPage, teacher, run } = await launch(modelOf(code, { clientWidgets: [view()] }));
    const student = openPage();
    student.join('Ada');
    await eventually(() => expect(rosterOf(teacher)).toEqual(['Ada waiting']));
    await until(() => phaseOf(student) === 'waiting');
    await teacher.answer((await until(() => statusOf(teacher).dialog)).id, true);
    await until(() => phaseOf(student) === 'playing');
    expect(await run('print hubnet-clients-list')).toBe('[Ada]');
  });

  test('a class works by long-polling alone', async () => {
    const { join, teacher } = await launch(activity());
    await teacher.press(GO);
    const student = await join('Ada', { transports: ['polling'] });
    student.press(CLIENT.up);
    await until(() => screenOf(student).scene.turtles.get(0)?.y === 1 && student.pendingInputs === 0);
    expect(student.socket.io.engine.transport.name).toBe('polling');
  });
});

describe('keeping a seat', () => {
  test('a reload returns to the same seat and screen, and the model does not notice', async () => {
    const { join, openPage, heard, run, teacher } = await launch(activity());
    const remember = tabOf();
    const before = await join('Ada', { remember });
    before.set(CLIENT.tilt, -2);
    await until(() => before.pendingInputs === 0);
    await run('hubnet-send "Ada" "Score" 7');
    before.close();
    await eventually(() => expect(rosterOf(teacher)).toEqual(['Ada away']));
    await teacher.broadcast('Welcome back');
    const after = openPage({ remember });
    await until(() => screenOf(after) && shown(after, CLIENT.score) === '7');
    expect(shown(after, CLIENT.tilt)).toBe(-2);
    expect(after.getSnapshot().notices).toMatchObject([{ from: 'teacher', text: 'Welcome back' }]);
    after.press(CLIENT.up);
    await until(() => after.pendingInputs === 0);
    expect(await heard()).toEqual(['enter Ada', 'Ada tilt -2', 'Ada up false']);
  });

  test('inputs arrive once and in order, however often the connection drops', async () => {
    const { join, heard, events } = await launch(activity());
    const student = await join('Ada');
    const script = fc.sample(fc.nat(9), { seed: 5, numRuns: 60 });
    for (const [index, roll] of script.entries()) {
      student.set(CLIENT.words, `word ${index}`);
      if (roll < 6) await new Promise(setImmediate);
      if (roll === 0) dropNetwork(student);
      if (roll === 1) await until(() => student.pendingInputs === 0);
    }
    await until(() => student.pendingInputs === 0);
    const words = script.map((_, index) => `word ${index}`);
    expect(await heard()).toEqual(['enter Ada', ...words.map((word) => `Ada words ${word}`)]);
    expect((await events()).filter(({ type }) => type === 'input').map(({ data }) => data.value)).toEqual(words);
  });

  test('a second tab takes the seat over, and the first can take it back', async () => {
    const { join, openPage, heard } = await launch(activity());
    const device = {};
    const first = await join('Ada', { remember: tabOf(device) });
    const second = openPage({ remember: tabOf(device) });
    await until(() => phaseOf(second) === 'playing' && first.getSnapshot().closeReason === 'replaced');
    first.reclaim();
    await until(() => phaseOf(first) === 'playing' && second.getSnapshot().closeReason === 'replaced');
    expect(await heard()).toEqual(['enter Ada']);
  });

  test('the model gets the exit when the grace period ends, or the student leaves', async () => {
    const { join, heard } = await launch(activity(), { graceMs: 50 });
    (await join('Ada')).close();
    await eventually(async () => expect(await heard()).toEqual(['enter Ada', 'exit Ada']));
    (await join('Ada')).leave();
    await eventually(async () => expect(await heard()).toEqual(['enter Ada', 'exit Ada', 'enter Ada', 'exit Ada']));
  });

  test('a second reset seats the pages again by itself, with blank screens', async () => {
    const { join, heard, run, teacher } = await launch(activity());
    const student = await join('Ada');
    await run('hubnet-send "Ada" "Score" 7');
    await until(() => shown(student, CLIENT.score) === '7');
    await run('hubnet-reset');
    await until(() => shown(student, CLIENT.score) === '');
    await teacher.reset();
    student.press(CLIENT.up);
    await until(() => student.pendingInputs === 0);
    expect(await heard()).toEqual(['enter Ada', 'exit Ada', 'enter Ada', 'exit Ada', 'enter Ada', 'Ada up false']);
  });
});

describe('removing', () => {
  test('a removed student may join again under the same name, unless blocked or locked out', async () => {
    const { join, heard, teacher, run } = await launch(activity());
    const student = await join('Ada');
    const rejoin = async () => {
      await until(() => student.getSnapshot().closeReason === 'removed');
      student.join('Ada');
      await until(() => phaseOf(student) !== 'joining');
      return student.getSnapshot().refusal?.reason ?? phaseOf(student);
    };
    await teacher.kick(1);
    expect(await rejoin()).toBe('playing');
    await run('hubnet-kick-client "Ada"');
    expect(await rejoin()).toBe('playing');
    await teacher.kick(3, true);
    expect(await rejoin()).toBe('not-allowed');
    await teacher.configure({ locked: true });
    student.join('Bo');
    await until(() => student.getSnapshot().refusal?.reason === 'locked');
    expect(await heard()).toEqual(Array(3).fill(['enter Ada', 'exit Ada']).flat());
  });

  test('a student who was removed while offline is told, and does not slip back in', async () => {
    const { join, teacher, heard } = await launch(activity());
    const student = await join('Ada');
    student.socket.disconnect();
    await eventually(() => expect(rosterOf(teacher)).toEqual(['Ada away']));
    await teacher.kick(1);
    student.socket.connect();
    await until(() => student.getSnapshot().closeReason === 'removed');
    expect(await heard()).toEqual(['enter Ada', 'exit Ada']);
  });

  test('ending the class tells everyone, stops the process and frees the code', async () => {
    const { join, teacher, sessions, session, ended, code, events } = await launch(activity());
    const student = await join('Ada');
    expect(await teacher.end()).toEqual({ ok: true });
    await until(() => student.getSnapshot().closeReason === 'ended');
    expect(statusOf(teacher).phase).toBe('ended');
    expect([sessions.find(code), ended]).toEqual([undefined, [session.launch.id]]);
    expect(() => process.kill(session.pid, 0)).toThrow('ESRCH');
    expect((await events()).map(({ type }) => type)).toEqual(['start', 'join', 'teacher', 'leave', 'end']);
  });
});
