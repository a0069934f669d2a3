import { randomUUID } from 'node:crypto';
import { afterAll, expect, test } from 'vitest';
import { modelText, startTestServer } from '../../apps/server/src/http/testing/test-server.ts';
import { inspectApart } from '../../apps/server/src/models/inspector.ts';
import { opensControlCenter, playOnce } from './sockets.ts';

const server = await startTestServer({ publicUrl: 'https://school.example', inspect: inspectApart });
afterAll(() => server.close());
const [admin, teacher, colleague] = [await server.member('admin'), await server.member(), await server.member()];

async function launch(files = { 'Pond.nlogo': modelText() }) {
  const [model] = (await teacher.upload(files)).body.models;
  const session = (await teacher.post('/api/sessions', { modelId: model.id })).body;
  return { ...session, model, api: `/api/sessions/${session.id}`, localUrl: `${server.origin}/join/${session.code}` };
}

test('a class is launched, played, ended and downloaded', async () => {
  const session = await launch();
  expect(session.code).toMatch(/^[CFHJKMNPRTWXY3479]{6}$/);
  expect(session).toMatchObject({
    title: 'Pond',
    endedAt: null,
    joinUrls: [`https://school.example/join/${session.code}`],
  });
  expect(await playOnce(session.localUrl, '=Zoë', 'Hello', false)).toEqual({ ok: true });
  expect((await colleague.get('/api/sessions')).body).toEqual([]);
  expect((await admin.get('/api/sessions')).body).toMatchObject([{ id: session.id }]);

  const { endedAt } = (await teacher.post(`${session.api}/end`)).body;
  expect((await teacher.post(`${session.api}/end`)).body.endedAt).toBe(endedAt);
  expect(Date.parse(endedAt)).toBeGreaterThan(Date.parse(session.createdAt));
  expect(await playOnce(session.localUrl, 'Late', 'Hello', false)).toMatchObject({ ok: false });
  expect((await teacher.get(`${session.api}/events?format=csv`)).body).toMatch(`,input,1,"'=Zoë",Hello,false,`);
  expect((await teacher.get(`${session.api}/events?format=pdf`)).status).toBe(400);
  expect((await teacher.upload({ 'late.txt': '' }, `${session.api}/files`)).status).toBe(409);
});

test('a class keeps the version that it was launched from, and has a folder of its own', async () => {
  const code = '__includes ["lib/a.nls"] to startup hubnet-reset file-open "out.txt" file-type greeting file-close end';
  const session = await launch({
    'Pond.nlogo': modelText(code, 'First'),
    'lib/a.nls': 'to-report greeting report "hi" end',
  });
  await teacher.upload({ 'Pond.nlogo': modelText('', 'Second') }, `/api/models/${session.model.id}/versions`);
  await teacher.send('DELETE', `/api/models/${session.model.id}`);
  expect((await teacher.get(session.api)).body.info).toMatch('First');
  await expect
    .poll(async () => (await teacher.get(`${session.api}/files/out.txt`)).body, { timeout: 30_000 })
    .toBe('hi');

  expect((await teacher.upload({ 'OUT.txt': '<p>new' }, `${session.api}/files`)).body).toEqual([
    { path: 'out.txt', size: 6 },
  ]);
  const download = await teacher.get(`${session.api}/files/out.txt`);
  expect([download.body, download.headers.get('content-type')]).toEqual(['<p>new', 'application/octet-stream']);
  expect((await teacher.upload({ '../x': '' }, `${session.api}/files`)).status).toBe(400);
  expect((await teacher.upload({ lib: '' }, `${session.api}/files`)).status).toBe(400);
  expect((await teacher.get(`${session.api}/files/..%2F..%2Fpostgres-password`)).status).toBe(404);
  await teacher.post(`${session.api}/end`);
});

test("each route, and the control center's socket, admits only whom it should", async () => {
  const { api, code, model } = await launch();
  const ofModel = `/api/models/${model.id}`;
  const ofClass = [
    `GET ${api}`,
    `GET ${api}/events`,
    `GET ${api}/files`,
    `GET ${api}/files/Pond.nlogo`,
    `POST ${api}/files`,
    `POST ${api}/end`,
  ];
  const owners = [
    ...ofClass,
    `GET ${ofModel}`,
    `DELETE ${ofModel}`,
    `POST ${ofModel}/versions`,
    `GET ${ofModel}/files/Pond.nlogo`,
  ];
  const admins = ['GET /api/people', 'POST /api/invitations', `DELETE /api/invitations/${randomUUID()}`];
  const teachers = ['GET /api/models', 'POST /api/models', 'GET /api/sessions', 'POST /api/sessions'];
  const expectAll = async (visitor, routes, status) => {
    for (const route of routes) expect((await visitor.send(...route.split(' '))).status, route).toBe(status);
  };
  await expectAll(server.visitor(), [...owners, ...admins, ...teachers], 401);
  await expectAll(colleague, owners, 404);
  await expectAll(colleague, admins, 403);
  await expectAll(admin, [`GET ${api}`], 200);
  await expectAll(admin, ['GET /api/sessions/1', `GET /api/sessions/${randomUUID()}`, 'GET /api/models/1'], 404);

  const opens = ({ cookies }, origin) =>
    opensControlCenter(server.origin, { code }, { origin, cookie: `hubbub_sign_in=${cookies.get('hubbub_sign_in')}` });
  expect([await opens(teacher, server.origin), await opens(admin, 'https://school.example')]).toEqual([true, true]);
  expect([await opens(colleague, server.origin), await opens(teacher, 'http://other.example')]).toEqual([false, false]);
  expect(await opensControlCenter(server.origin, { code, secret: '' })).toBe(false);
  for (const origin of ['http://other.example', 'http://127.0.0.1:1', 'null']) {
    expect((await teacher.send('POST', `${api}/end`, undefined, { origin })).status).toBe(403);
  }
  expect((await teacher.send('POST', `${api}/end`, undefined, { origin: server.origin })).status).toBe(200);
});

test('the checking process passes on why it refused a file', async () => {
  expect(await teacher.upload({ 'A.nlogo': '' })).toMatchObject({
    status: 422,
    body: { message: 'A.nlogo: This file is empty.' },
  });
});

test.each(['/', '/join/ABC', '/teach/', '/teach/sessions/1'])(
  '%s is a guarded page with compressed scripts',
  async (path) => {
    const page = await server.visitor().get(path);
    expect(page.headers.get('cache-control')).toBe('no-cache');
    expect(page.headers.get('content-security-policy')).toMatch(/^default-src 'self';(?!.*(unsafe|upgrade))/);
    const [, script] = /src="([^"]+\.js)"/.exec(page.body);
    expect(script.startsWith('/teach/')).toBe(path.startsWith('/teach/'));
    for (const encoding of ['gzip', 'br']) {
      const { headers } = await server.visitor().send('GET', script, undefined, { 'accept-encoding': encoding });
      expect([headers.get('content-encoding'), headers.get('cache-control')]).toEqual([
        encoding,
        expect.stringMatching('immutable'),
      ]);
    }
  },
);

test('a class is put away, continued, and ended while it is put away', async () => {
  const { api, localUrl, code } = await launch();
  await playOnce(localUrl, 'Ana', 'Up', false);
  expect((await colleague.post(`${api}/put-away`)).status).toBe(404);
  expect((await teacher.post(`${api}/put-away`)).body).toMatchObject({ putAwayAt: expect.any(String), endedAt: null });
  expect(await playOnce(localUrl, 'Ben', 'Up', false)).toMatchObject({ reason: 'put-away' });
  for (const { body } of await Promise.all([1, 2].map(() => teacher.post(`${api}/continue`)))) {
    expect(body).toMatchObject({ code, putAwayAt: null });
  }
  expect(await playOnce(localUrl, 'Ana', 'Up', false)).toMatchObject({ reason: 'name-taken' });

  await teacher.post(`${api}/put-away`);
  expect((await teacher.post(`${api}/end`)).body).toMatchObject({ putAwayAt: null, endedAt: expect.any(String) });
  expect((await teacher.post(`${api}/continue`)).status).toBe(409);
  expect(await playOnce(localUrl, 'Ben', 'Up', false)).toMatchObject({ reason: 'no-such-class' });
});
