import { once } from 'node:events';
import { existsSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:net';
import { join } from 'node:path';
import { afterAll, expect, test, vi } from 'vitest';
import { startTestDatabase } from '../../apps/server/src/database/testing/test-database.ts';
import { modelText, visitorOf } from '../../apps/server/src/http/testing/test-server.ts';
import { BUSY_BEES, hubbub, temporaryData } from '../support/hubbub.ts';
import { opensControlCenter, playOnce } from './sockets.ts';

const folder = temporaryData();
const { data } = folder;
afterAll(() => folder.remove());

// A test here starts PostgreSQL several times.
vi.setConfig({ testTimeout: 180_000 });

const LOOPBACK = ['--host', '127.0.0.1'];

async function exportedInputs(code, env) {
  const { stdout } = await hubbub(['export', code, '--format', 'jsonl', '--data', data], env).finished;
  const events = stdout
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line));
  return events.filter((event) => event.type === 'input').map(({ student, tag, value }) => [student, tag, value]);
}

/** A failure is one plain message, with no stack. */
async function expectRefusal(args, message, env) {
  const { status, stdout, stderr } = await hubbub(args, env).finished;
  expect({ status, stdout }).toEqual({ status: 1, stdout: '' });
  expect(stderr).toMatch(message);
  expect(stderr).not.toMatch(/\n\s+at /);
}

test.each(['SIGINT', 'SIGTERM'])(
  'serve has the folder to itself, and leaves nothing running after %s',
  async (signal) => {
    const server = await folder.serve(...LOOPBACK);
    expect((await fetch(`${server.origin}/healthz`)).status).toBe(200);
    await expectRefusal(['serve', '--port', '0', '--data', data], 'is in use by another Hubbub');
    expect((await fetch(`${server.origin}/healthz`)).status).toBe(200);
    expect((await server.stop(signal)).status).toBe(0);
    expect(['hubbub.lock', 'postgres/postmaster.pid'].filter((file) => existsSync(join(data, file)))).toEqual([]);
  },
);

test("host's link opens its own control center and nothing else, and export reads the class at any time", async () => {
  const killed = await folder.host(BUSY_BEES, ...LOOPBACK);
  expect(await playOnce(killed.joinUrl, '李', 'Stride', 2)).toEqual({ ok: true });
  await killed.stop('SIGKILL');

  const server = await folder.host(BUSY_BEES, '--new', ...LOOPBACK);
  const { origin, pathname, searchParams } = new URL(server.teacherUrl);
  expect(server.joinUrl).toBe(`${origin}/join/${server.code}`);
  const api = pathname.replace('/teach/', '/api/');
  const earlier = new URL(killed.teacherUrl);
  const teacher = visitorOf(origin);
  await teacher.get(earlier.pathname + earlier.search);
  await teacher.get(pathname + earlier.search);
  expect((await teacher.get(earlier.pathname.replace('/teach/', '/api/'))).body.endedAt).toEqual(expect.any(String));
  expect((await teacher.get(api)).status).toBe(401);

  expect((await teacher.get(server.teacherUrl)).headers.get('location')).toBe(pathname);
  expect((await teacher.get(api)).body).toMatchObject({ code: server.code, endedAt: null });
  for (const path of ['/api/sessions', '/api/models', '/api/people'])
    expect((await teacher.get(path)).status).toBe(401);
  const opens = (from) => opensControlCenter(origin, { code: server.code, secret: from.get('secret') });
  expect([await opens(searchParams), await opens(earlier.searchParams)]).toEqual([true, false]);

  await playOnce(server.joinUrl, 'Ana', 'Up', false);
  expect(await exportedInputs(server.code.toLowerCase())).toEqual([['Ana', 'Up', false]]);
  const { status, stdout } = await server.stop();
  expect([status, stdout.trim().split('\n').length]).toEqual([0, 1]);
  expect(await Promise.all([exportedInputs(killed.code), exportedInputs(server.code)])).toEqual([
    [['李', 'Stride', 2]],
    [['Ana', 'Up', false]],
  ]);
  await expectRefusal(['export', 'AAAAAA', '--data', data], 'No class has had the code AAAAAA');
});

test('DATABASE_URL replaces the embedded database', async ({ onTestFinished }) => {
  const database = await startTestDatabase();
  const env = { DATABASE_URL: database.url };
  const elsewhere = join(data, 'elsewhere');
  const server = hubbub(['host', BUSY_BEES, '--json', '--port', '0', ...LOOPBACK, '--data', elsewhere], env);
  onTestFinished(() => server.stop().then(database.close));
  const { code, joinUrl } = JSON.parse((await server.printed(/^.*\n/))[0]);
  await playOnce(joinUrl, 'Ben', 'Up', false);
  expect(await exportedInputs(code, env)).toEqual([['Ben', 'Up', false]]);
  expect(existsSync(join(elsewhere, 'postgres'))).toBe(false);
});

test('a busy port, a bad setting and a bad model each get a plain message', async ({ onTestFinished }) => {
  const other = createServer((socket) => socket.destroy()).listen(0, '127.0.0.1');
  onTestFinished(() => void other.close());
  await once(other, 'listening');
  const { port } = other.address();
  const flags = ['--port', '0', '--data', data];
  await expectRefusal(['serve', ...LOOPBACK, '--port', `${port}`, '--data', data], `Port ${port} is already in use`);
  await expectRefusal(['serve', ...flags], 'DATABASE_URL is not a PostgreSQL address', { DATABASE_URL: 'school' });
  await expectRefusal(['serve', ...flags], `Cannot use the database at 127.0.0.1:${port}/school`, {
    DATABASE_URL: `postgres://a:b@127.0.0.1:${port}/school`,
  });
  await expectRefusal(['serve', ...flags, '--public-url', 'school.example'], 'Give an http or https address');

  const model = join(data, 'Pond.nlogo');
  writeFileSync(model, modelText('to go\n  jiggle\nend'));
  await expectRefusal(['host', model, '--json', ...flags], `${model}:2:3: Nothing named JIGGLE`);
  await expectRefusal(['serve', '--port', '0', '--data', model], 'as the data folder');
});
