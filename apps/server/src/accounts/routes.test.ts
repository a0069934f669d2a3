import { afterAll, expect, test } from 'vitest';
import { PASSWORD, startTestServer } from '../http/testing/test-server.ts';
import { inviteFirstAdmin } from './invitations.ts';
import { accounts, invitations, signIns } from './schema.ts';

const server = await startTestServer();
afterAll(() => server.close());

const secretOf = (link) => link.split('/').at(-1);
const person = (email, more = {}) => ({ name: 'Test', email, password: PASSWORD, ...more });

test("the latest start's link makes one admin, even when it is used twice at once", async () => {
  expect((await server.visitor().get('/api/me')).body).toEqual({ account: null, needsAdmin: true });
  const earlier = secretOf(await inviteFirstAdmin(server.db));
  const secret = secretOf(await inviteFirstAdmin(server.db));
  expect((await server.visitor().post('/api/accounts', person('a@x', { secret: earlier }))).status).toBe(410);

  const answers = await Promise.all(
    ['a@x', 'b@x'].map((email) => server.visitor().post('/api/accounts', person(email, { secret }))),
  );
  expect(answers.map(({ status }) => status).sort()).toEqual([201, 410]);
  expect(await server.db.select().from(accounts)).toMatchObject([
    { role: 'admin', passwordHash: expect.stringMatching(/^scrypt\$32768,8,3\$/) },
  ]);
  expect(await inviteFirstAdmin(server.db)).toBeUndefined();
});

test('an invitation survives refused details, gives its own role, and is then spent', async () => {
  const admin = await server.member('admin');
  const secret = secretOf((await admin.post('/api/invitations', { name: '李 <b>' })).body.url);
  expect((await admin.get('/api/people')).body.invitations).toMatchObject([{ name: '李 <b>', role: 'teacher' }]);

  const teacher = server.visitor();
  const attempt = async (details) => (await teacher.post('/api/accounts', { secret, ...details })).body;
  expect((await attempt(person('t@x', { password: 'short' }))).message).toMatch('at least 8');
  expect((await attempt(person('nobody'))).message).toMatch('Enter an email address');
  expect((await attempt(person('t@x', { name: 'a\0b' }))).message).toMatch('control characters');
  expect((await attempt(person(admin.email.toUpperCase()))).message).toMatch('already has an account');
  expect(await attempt(person(' T@X ', { role: 'admin' }))).toEqual({
    id: expect.any(String),
    name: 'Test',
    email: 't@x',
    role: 'teacher',
  });
  expect((await attempt(person('u@x'))).message).toMatch('has been used');
});

test('a withdrawn or expired invitation opens nothing', async () => {
  const admin = await server.member('admin');
  const lookUp = async ({ url }) =>
    (await server.visitor().post('/api/invitations/look-up', { secret: secretOf(url) })).status;
  const [withdrawn, expiring] = [
    (await admin.post('/api/invitations', {})).body,
    (await admin.post('/api/invitations', {})).body,
  ];
  await admin.send('DELETE', `/api/invitations/${withdrawn.id}`);
  expect([await lookUp(withdrawn), await lookUp(expiring)]).toEqual([410, 200]);
  await server.db.update(invitations).set({ expiresAt: new Date(0) });
  expect(await lookUp(expiring)).toBe(410);
});

test('signing in sets a guarded cookie, which signing out and time both end', async () => {
  const { email } = await server.member();
  const visitor = server.visitor();
  const wrong = await visitor.post('/api/sign-in', { email, password: 'wrong' });
  const unknown = await visitor.post('/api/sign-in', { email: 'unknown@x', password: PASSWORD });
  expect([wrong.status, wrong.body]).toEqual([401, unknown.body]);

  const signedIn = await visitor.post('/api/sign-in', { email: email.toUpperCase(), password: PASSWORD });
  expect(signedIn.headers.get('set-cookie')).toMatch(/; HttpOnly; SameSite=Lax$/);
  expect((await visitor.get('/api/me')).body.account.email).toBe(email);
  const secret = visitor.cookies.get('hubbub_sign_in');
  await visitor.post('/api/sign-out');
  visitor.cookies.set('hubbub_sign_in', secret);
  expect((await visitor.get('/api/models')).status).toBe(401);

  const overHttps = await visitor.send(
    'POST',
    '/api/sign-in',
    { email, password: PASSWORD },
    { 'x-forwarded-proto': 'https' },
  );
  expect(overHttps.headers.get('set-cookie')).toMatch('; Secure');
  await server.db.update(signIns).set({ expiresAt: new Date(0) });
  expect((await visitor.get('/api/models')).status).toBe(401);
});

test("ten wrong passwords pause that account's sign-in, and not a colleague's", async () => {
  const [forgetful, colleague] = [await server.member(), await server.member()];
  const signIn = ({ email }, password) => server.visitor().post('/api/sign-in', { email, password });
  await Promise.all(Array.from({ length: 10 }, () => signIn(forgetful, 'wrong')));
  expect(await signIn(forgetful, PASSWORD)).toMatchObject({
    status: 429,
    body: { message: expect.stringMatching('Too many tries') },
  });
  expect((await signIn(colleague, PASSWORD)).status).toBe(200);
});
