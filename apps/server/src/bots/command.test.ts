import { once } from 'node:events';
import { createServer } from 'node:net';
import { expect, test } from 'vitest';
import { hubbub } from '../../../../test/support/hubbub.ts';
import { eventually, statusOf, until, useSchool } from '../gateway/testing/school.ts';
import { activity, forever, GO } from '../session/testing/models.ts';
import { parseJoinLink } from './command.ts';
import { percentile } from './rehearsal.ts';

const launch = useSchool();

async function bots({ serverUrl, code }, flags) {
  const { status, stdout, stderr } = await hubbub(['bots', `${serverUrl}/join/${code}`, '--json', ...flags.split(' ')])
    .finished;
  return { status, stderr, figures: stdout && JSON.parse(stdout) };
}

test('bots join beside a namesake, play at their rate, and leave', async () => {
  const room = await launch(activity());
  await room.join('Bot 2');
  await room.teacher.press(GO);
  const { status, figures } = await bots(room, '--count 3 --seconds 1 --rate 4');
  expect(status).toBe(0);
  expect(figures).toMatchObject({ joined: 3, sent: 12, acknowledged: 12, fetched: 12 });
  expect(figures.latencyMs.p99).toBeGreaterThanOrEqual(figures.latencyMs.p50);
  expect(figures.bytesPerClientPerSecond).toBeGreaterThan(0);
  expect((await room.events()).filter(({ type }) => type === 'input')).toHaveLength(12);
  await eventually(() => expect(statusOf(room.teacher).roster.map(({ name }) => name)).toEqual(['Bot 2']));
});

test('latency waits for the model to fetch, whatever else the screen is sent', async () => {
  const code = `to dawdle
    ifelse not any? turtles [ listen ] [
      if hubnet-message-waiting? [ repeat 6 [ ask patches [ set pcolor random 140 ] display wait 0.05 ] listen ]
    ]
  end`;
  const room = await launch(activity(code, { widgets: [forever('dawdle')] }));
  await room.join('Ada');
  await room.run('listen');
  await room.teacher.press(GO);
  const { figures } = await bots(room, '--count 1 --seconds 4 --rate 0.75');
  expect(figures.latencyMs.p99).toBeGreaterThanOrEqual(300);
});

test('inputs that the model never fetches have no latency', async () => {
  const room = await launch(activity());
  await until(() => statusOf(room.teacher).listening);
  const { status, figures, stderr } = await bots(room, '--count 1 --seconds 0.5');
  expect([status, figures]).toMatchObject([0, { sent: 1, acknowledged: 1, latencyMs: { p50: null, p99: null } }]);
  expect(stderr).toMatch('Is its go button down?');
});

test('a refusal is passed on', async () => {
  const room = await launch(activity());
  await room.teacher.configure({ locked: true });
  const { status, figures, stderr } = await bots(room, '--count 2');
  expect([status, figures.joined]).toEqual([1, 0]);
  expect(stderr).toMatch(/locked.*\(2 times\)/);
});

test('a password lets them in', async () => {
  const room = await launch(activity());
  await room.teacher.request({ type: 'password', password: 'acorn' });
  expect((await bots(room, '--count 1')).figures.joined).toBe(0);
  expect((await bots(room, '--count 1 --seconds 0.1 --rate 0 --password acorn')).figures.joined).toBe(1);
});

test('a server that hangs up is named', async () => {
  const server = createServer((socket) => socket.on('data', () => socket.destroy())).listen(0, '127.0.0.1');
  await once(server, 'listening');
  const serverUrl = `http://127.0.0.1:${server.address().port}`;
  const { status, stderr } = await bots({ serverUrl, code: 'CFH347' }, '--count 1').finally(() => server.close());
  expect([status, stderr]).toEqual([1, expect.stringContaining(`${serverUrl} cannot be reached`)]);
});

test('a link is read as people copy it', () => {
  const plain = { serverUrl: 'http://school.example:9173', code: 'cfh347' };
  expect(parseJoinLink(' school.example:9173/JOIN/cfh347/?from=qr')).toEqual(plain);
  expect(parseJoinLink('https://school.example/hubbub/join/CFH347').serverUrl).toBe('https://school.example/hubbub');
  for (const text of ['', 'CFH347', 'http://school.example/', 'ftp://school.example/join/CFH347']) {
    expect(() => parseJoinLink(text)).toThrow("Give the students' link");
  }
});

test('a percentile is the nearest rank', () => {
  const values = Array.from({ length: 200 }, (_, index) => index + 1);
  expect([percentile(values, 0.5), percentile(values, 0.99), percentile([7], 0.99)]).toEqual([100, 198, 7]);
});
