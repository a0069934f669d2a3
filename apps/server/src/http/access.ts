import type { IncomingHttpHeaders } from 'node:http';
import { fastifyCookie } from '@fastify/cookie';
import type { Account } from '@hubbub/protocol';
import type { FastifyInstance, FastifyReply, FastifyRequest } from 'fastify';
import { signedInAccount } from '../accounts/sign-ins.ts';
import { findSession, type SessionRow } from '../classes/queries.ts';
import type { TeacherClaim } from '../gateway/gateway.ts';
import { PlainError } from '../plain-error.ts';
import { sha256 } from '../secrets.ts';
import { idOf } from './requests.ts';
import type { Services } from './services.ts';

/** Who may use a route. `session-teacher` is whoever controls the session that the route's `:id` names. */
export type Access = 'anyone' | 'teacher' | 'admin' | 'session-teacher';

declare module 'fastify' {
  interface FastifyContextConfig {
    access?: Access;
  }
  interface FastifyRequest {
    account: Account | null;
  }
}

export const SIGN_IN_COOKIE = 'hubbub_sign_in';
/** The keys of the sessions that this browser opened through a link from `hubbub host`, with dots between. */
export const KEYS_COOKIE = 'hubbub_keys';

export const allow = (access: Access): { config: { access: Access } } => ({ config: { access } });

/** For routes that allow only `teacher` or `admin`. */
export function accountOf(request: FastifyRequest): Account {
  if (!request.account) throw new PlainError('Sign in first.', 401);
  return request.account;
}

export function setSecretCookie(reply: FastifyReply, name: string, value: string, seconds: number): void {
  const { protocol, headers } = reply.request;
  const secure = protocol === 'https' || headers.origin?.startsWith('https:') === true;
  reply.setCookie(name, value, { path: '/', httpOnly: true, sameSite: 'lax', secure, maxAge: seconds });
}

/** Applies each API route's `access` before its body is read. An API route without one stops the server starting. */
export function guardRoutes(app: FastifyInstance, { db, addresses }: Services): void {
  app.decorateRequest('account', null);
  app.addHook('onRoute', ({ url, config }) => {
    if (url.startsWith('/api/') && !config?.access) throw new Error(`${url} does not say who may use it.`);
  });
  app.addHook('onRequest', async (request, reply) => {
    const { access } = request.routeOptions.config;
    if (!access) return;
    reply.header('cache-control', 'no-store');
    if (!isOwnPage(request.headers, addresses.publicUrl)) {
      throw new PlainError("This request came from another site. Behind a proxy, set Hubbub's --public-url.", 403);
    }
    request.account = await signedInAccount(db, request.cookies[SIGN_IN_COOKIE]);

    if (access === 'session-teacher') {
      if (controls(await findSession(db, idOf(request)), request.account, request.cookies[KEYS_COOKIE])) return;
      accountOf(request);
      throw new PlainError('You have no class at this address.', 404);
    }
    if (access === 'anyone') return;
    const { role } = accountOf(request);
    if (access === 'admin' && role !== 'admin') throw new PlainError('Only an admin can do this.', 403);
  });
}

/** The `session-teacher` rule, for a socket's handshake. A program may give the session's key in place of a cookie. */
export async function mayControl({ db, addresses }: Services, claim: TeacherClaim): Promise<boolean> {
  if (!isOwnPage(claim.headers, addresses.publicUrl)) return false;
  const cookies = fastifyCookie.parse(claim.headers.cookie ?? '');
  const account = await signedInAccount(db, cookies[SIGN_IN_COOKIE]);
  return controls(await findSession(db, claim.session.id), account, claim.secret ?? cookies[KEYS_COOKIE]);
}

function controls(session: SessionRow | undefined, account: Account | null, keys = ''): boolean {
  if (!session) return false;
  if (account && (account.role === 'admin' || account.id === session.ownerId)) return true;
  return keys.split('.').some((key) => sha256(key) === session.keyHash);
}

/** False for a request that another site's page made. Programs send no `Origin`, and browsers always do on writes. */
function isOwnPage({ origin, host }: IncomingHttpHeaders, publicUrl: string | undefined): boolean {
  if (origin === undefined || origin === publicUrl) return true;
  return URL.canParse(origin) && new URL(origin).host === host?.toLowerCase();
}
