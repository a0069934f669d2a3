import { describe, expect, test } from 'vitest';
import { shown, until, useSchool } from '../../gateway/testing/school.ts';
import { activity, CLIENT, forever, modelOf } from '../testing/models.ts';
import { Pace } from './pace.ts';

describe('the rules', () => {
  test("an iteration's empty polls share one deadline, 50 ms after the first", () => {
    const pace = new Pace(30);
    pace.startJob(true);
    expect([1000, 1020, 1051].map((now) => pace.emptyPoll(now))).toEqual([1050, 1050, 1050]);
    pace.startJob(true);
    expect(pace.emptyPoll(1060)).toBe(1110);
  });

  test('a display after each message waits only for the first and the last of a queue', () => {
    const pace = new Pace(10);
    const fetchAndDisplay = (hasQueue) => {
      pace.noteFetch();
      return pace.frame(0, true, hasQueue);
    };
    pace.startJob(true);
    expect([true, true, true, false].map(fetchAndDisplay)).toEqual([100, 0, 0, 200]);
    expect(pace.frame(0, true, true)).toBe(300);
    pace.startJob(true);
    expect(fetchAndDisplay(true)).toBe(400);
  });

  test('a job that loops on the queue keeps waiting, instead of spinning', () => {
    const pace = new Pace(30);
    pace.startJob(false);
    expect([0, 50, 100].map((now) => pace.emptyPoll(now))).toEqual([50, 100, 150]);
    pace.startJob(true);
    pace.emptyPoll(0);
    expect(Math.max(...Array.from({ length: 100 }, () => pace.emptyPoll(50)))).toBe(100);
  });

  test('frames keep the frame rate, and a late one is not made up for', () => {
    const pace = new Pace(20);
    expect([1000, 1005, 1055, 2000, 2001].map((now) => pace.frame(now, true))).toEqual([1000, 1050, 1100, 2000, 2050]);
    expect(pace.frame(2051, false)).toBe(2051);
  });

  test('speed shortens or lengthens the frames', () => {
    const gaps = [-100, 0, 10, 100].map((speed) => Object.assign(new Pace(20), { speed }).frame(0, true));
    expect(gaps).toEqual([3050, 50, 25, 0]);
  });

  test('only a round that waited for nothing is followed by a rest', () => {
    const pace = new Pace(30);
    pace.emptyPoll(0);
    expect([pace.endRound(), pace.endRound()]).toEqual([0, 8]);
  });
});

// A busy machine can only slow a model, so each of these bounds its count from above by the model's own clock.
describe('on a real clock', () => {
  const launch = useSchool();

  async function timeRounds({ teacher, run }, rounds) {
    await run('reset-timer');
    await teacher.press(0);
    await until(() => shown(teacher, 0) === false);
    expect(await run('print rounds')).toBe(String(rounds));
    return Number(await run('print elapsed')) * 1000;
  }
  const counted = (code, rounds) =>
    forever(`${code} set rounds rounds + 1 set elapsed timer if rounds = ${rounds} [ stop ]`);
  const withElapsed = (model) => ({ ...model, code: model.code.replace('globals [', 'globals [elapsed ') });

  test('a go that listens runs at most 20 times a second, however many inputs come', async () => {
    const school = await launch(withElapsed(activity('', { widgets: [counted('listen', 20)] })));
    const student = await school.join('Ada');
    const presses = setInterval(() => student.press(CLIENT.up), 10);
    const elapsed = await timeRounds(school, 20).finally(() => clearInterval(presses));
    expect(elapsed).toBeGreaterThan(19 * 50);
    expect((await school.heard()).length).toBeGreaterThan(5);
  });

  test('polling ten times in an iteration does not wait ten times', async () => {
    const school = await launch(withElapsed(activity('', { widgets: [counted('repeat 10 [ listen ]', 20)] })));
    expect(await timeRounds(school, 20)).toBeLessThan(20 * 10 * 50 * 0.8);
  });

  test('tick holds a model to its frame rate, and a model that waits for nothing still rests', async () => {
    const code = 'globals [rounds elapsed] to startup reset-ticks end';
    const ticking = await launch(modelOf(code, { widgets: [counted('tick', 20)], frameRate: 40 }));
    expect(await timeRounds(ticking, 20)).toBeGreaterThan(18 * 25);
    const busy = await launch(modelOf(code, { widgets: [counted('', 50)] }));
    expect(await timeRounds(busy, 50)).toBeGreaterThan(48 * 8);
  });

  test('at full speed the frame rate holds nothing back', async () => {
    const code = 'globals [rounds elapsed] to startup reset-ticks end';
    const school = await launch(modelOf(code, { widgets: [counted('tick', 1000)], frameRate: 1 }));
    await school.teacher.configure({ speed: 100 });
    expect(await timeRounds(school, 1000)).toBeLessThan(100 * 1000);
  });
});
