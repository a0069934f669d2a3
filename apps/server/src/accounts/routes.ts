import type { Account, Identity, NewInvitation, People } from '@hubbub/protocol';
import { eq } from 'drizzle-orm';
import type { FastifyInstance, FastifyReply } from 'fastify';
import { z } from 'zod';
import { accountOf, allow, SIGN_IN_COOKIE, setSecretCookie } from '../http/access.ts';
import { idOf, lineOfText } from '../http/requests.ts';
import type { Services } from '../http/services.ts';
import { PlainError } from '../plain-error.ts';
import { acceptInvitation, findInvitation, invite, needsAdmin, openInvitations } from './invitations.ts';
import { accounts, invitations } from './schema.ts';
import { accountColumns, accountWithPassword, endSignIn, SIGN_IN_SECONDS, startSignIn } from './sign-ins.ts';

const email = lineOfText('An email address', 254).toLowerCase();
const password = z.string().max(1000, 'A password has at most 1000 characters.');
const name = lineOfText('A name', 100);

const credentials = z.object({ email, password });
const newAccount = z.object({
  name: name.min(1, 'Enter your name.'),
  email: email.regex(/^[^\s@]+@[^\s@]+$/, 'Enter an email address, such as you@school.example.'),
  password: password.min(8, 'Choose a password of at least 8 characters.'),
});
const offer = z.object({ name: name.default(''), role: z.enum(['teacher', 'admin']).default('teacher') });
const withSecret = z.object({ secret: z.string() });

export function accountRoutes(app: FastifyInstance, { db, addresses }: Services): void {
  // A whole school may share one address, so the tight limit is for one account from one address.
  const throttles = [
    app.createRateLimit({ max: 60, timeWindow: '1 minute' }),
    app.createRateLimit({
      max: 10,
      timeWindow: '5 minutes',
      keyGenerator: (request) => `${request.ip} ${credentials.parse(request.body).email}`,
    }),
  ];

  async function signIn(reply: FastifyReply, account: Account): Promise<Account> {
    setSecretCookie(reply, SIGN_IN_COOKIE, await startSignIn(db, account.id), SIGN_IN_SECONDS);
    return account;
  }

  app.get('/api/me', allow('anyone'), async ({ account }): Promise<Identity> => {
    return { account, needsAdmin: !account && (await needsAdmin(db)) };
  });

  app.post('/api/sign-in', allow('anyone'), async (request, reply) => {
    const given = credentials.parse(request.body);
    for (const throttle of throttles) {
      const limit = await throttle(request);
      if (limit.isAllowed || !limit.isExceeded) continue;
      reply.header('retry-after', limit.ttlInSeconds);
      throw new PlainError(`Too many tries. Try again in ${Math.ceil(limit.ttlInSeconds / 60)} min.`, 429);
    }
    const account = await accountWithPassword(db, given.email, given.password);
    if (!account) throw new PlainError('That email address and password do not match.', 401);
    return signIn(reply, account);
  });

  app.post('/api/sign-out', allow('anyone'), async (request, reply) => {
    await endSignIn(db, request.cookies[SIGN_IN_COOKIE] ?? '');
    return reply.clearCookie(SIGN_IN_COOKIE).code(204).send();
  });

  app.post('/api/invitations/look-up', allow('anyone'), (request) =>
    findInvitation(db, withSecret.parse(request.body).secret),
  );

  app.post('/api/accounts', allow('anyone'), async (request, reply) => {
    const account = await acceptInvitation(db, withSecret.parse(request.body).secret, newAccount.parse(request.body));
    return signIn(reply.code(201), account);
  });

  app.get('/api/people', allow('admin'), async (): Promise<People> => {
    return {
      accounts: await db.select(accountColumns).from(accounts).orderBy(accounts.name),
      invitations: await openInvitations(db),
    };
  });

  app.post('/api/invitations', allow('admin'), async (request, reply): Promise<NewInvitation> => {
    const { invitation, path } = await invite(db, { ...offer.parse(request.body), createdBy: accountOf(request).id });
    reply.code(201);
    return { ...invitation, url: addresses.origins(request)[0] + path };
  });

  app.delete('/api/invitations/:id', allow('admin'), async (request, reply) => {
    await db.delete(invitations).where(eq(invitations.id, idOf(request)));
    return reply.code(204).send();
  });
}
