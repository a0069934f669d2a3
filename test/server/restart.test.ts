import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, expect, test, vi } from 'vitest';
import { activity, CLIENT, GO } from '../../apps/server/src/session/testing/models.ts';
import { readModel, writeModel } from '../../packages/lang/src/index.ts';
import { StudentConnection } from '../../packages/ui/src/connection/student-connection.ts';
import { TeacherConnection } from '../../packages/ui/src/connection/teacher-connection.ts';
import { BUSY_BEES, temporaryData } from '../support/hubbub.ts';

const folder = temporaryData();
afterAll(() => folder.remove());

const until = (check) => vi.waitUntil(check, { timeout: 30_000, interval: 10 });
const eventually = (check) => vi.waitFor(check, { timeout: 30_000, interval: 10 });
const shown = (page, widget) => page.getSnapshot().screen?.getSnapshot().widgets[widget].value;

test('a lesson outlives a killed server, a killed database and a shutdown', async ({ onTestFinished }) => {
  const model = join(folder.data, 'Lesson.nlogox');
  const { turtleShapes, linkShapes } = readModel(readFileSync(BUSY_BEES, 'utf8'));
  writeFileSync(model, writeModel({ ...activity(), turtleShapes, linkShapes }, 'nlogox'));
  let server = await folder.host(model, '--host', '127.0.0.1');
  const { code, teacherUrl } = server;
  const { origin: serverUrl, port, searchParams } = new URL(teacherUrl);
  const teacher = new TeacherConnection({ serverUrl, code, secret: searchParams.get('secret') });
  const ada = new StudentConnection({ serverUrl, code, remember: false });
  onTestFinished(() => void [teacher.close(), ada.close()]);
  ada.join('Ada');
  await until(() => ada.getSnapshot().phase === 'playing' && shown(teacher, GO) === false);
  await teacher.press(GO);

  const expected = ['enter Ada'];
  const say = (words) => {
    ada.send('words', words);
    expected.push(`Ada words ${words}`);
  };
  const stepUp = () => {
    ada.press(CLIENT.up);
    expected.push('Ada up false');
  };
  let looks = 0;
  async function expectTheSameLesson() {
    await until(() => ada.pendingInputs === 0 && teacher.getSnapshot().online);
    const steps = expected.filter((line) => line.includes('up')).length;
    await teacher.command(`listen hubnet-send "Ada" "Score" (word ${++looks} heard [ycor] of turtles)`);
    await eventually(() => expect(shown(ada, CLIENT.score)).toBe(`${looks}[${expected.join(' ')}][${steps}]`));
    await eventually(() => expect(shown(teacher, GO)).toBe(true));
  }
  await expectTheSameLesson();

  for (const signal of ['SIGKILL', 'SIGTERM']) {
    stepUp();
    await until(() => ada.pendingInputs === 0);
    say('during');
    await server.stop(signal);
    say('after');
    server = await folder.host(model, '--host', '127.0.0.1', '--port', port);
    expect(server).toMatchObject({ code, teacherUrl });
    await expectTheSameLesson();
  }

  const pidFile = join(folder.data, 'postgres/postmaster.pid');
  const before = readFileSync(pidFile, 'utf8');
  process.kill(Number.parseInt(before, 10), 'SIGKILL');
  say('meanwhile');
  await eventually(() =>
    expect(Number.parseInt(readFileSync(pidFile, 'utf8'), 10)).not.toBe(Number.parseInt(before, 10)),
  );
  stepUp();
  await expectTheSameLesson();
  await eventually(async () => expect((await fetch(`${serverUrl}/healthz`)).status).toBe(200));
}, 120_000);
