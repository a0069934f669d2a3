import { fastifyCookie } from '@fastify/cookie';
import { fastifyHelmet } from '@fastify/helmet';
import { fastifyMultipart } from '@fastify/multipart';
import fastifyRateLimit from '@fastify/rate-limit';
import { DrizzleQueryError, sql } from 'drizzle-orm';
import { type FastifyError, type FastifyInstance, fastify } from 'fastify';
import { ZodError } from 'zod';
import { accountRoutes } from '../accounts/routes.ts';
import { classRoutes } from '../classes/routes.ts';
import { attachGateway } from '../gateway/gateway.ts';
import { modelRoutes } from '../models/routes.ts';
import { errorCode, PlainError } from '../plain-error.ts';
import { guardRoutes, mayControl } from './access.ts';
import { pageRoutes, sendStudentPage } from './pages.ts';
import type { Services } from './services.ts';

/** Nothing upgrades requests to HTTPS, because a classroom's server is often plain HTTP on a LAN address. */
const contentSecurityPolicy = {
  useDefaults: false,
  directives: {
    defaultSrc: ["'self'"],
    // Older Safari does not count a WebSocket to the page's own host as 'self'.
    connectSrc: ["'self'", 'data:', 'blob:', (request: { headers: { host?: string } }) => ownSockets(request.headers)],
    imgSrc: ["'self'", 'data:', 'blob:'],
    workerSrc: ["'self'", 'blob:'],
    objectSrc: ["'none'"],
    baseUri: ["'none'"],
    formAction: ["'self'"],
    frameAncestors: ["'self'"],
  },
};

function ownSockets({ host = '' }: { host?: string }): string {
  return /^[a-z\d.-]+(:\d+)?$/i.test(host) ? `ws://${host} wss://${host}` : '';
}

export async function buildApp(services: Services): Promise<FastifyInstance> {
  const app = fastify({ trustProxy: 'loopback', forceCloseConnections: true });
  await app.register(fastifyHelmet, {
    contentSecurityPolicy,
    referrerPolicy: { policy: 'same-origin' },
    strictTransportSecurity: services.addresses.publicUrl?.startsWith('https:') ? { includeSubDomains: false } : false,
    // Over plain HTTP, browsers answer these two with warnings and nothing else.
    crossOriginOpenerPolicy: false,
    originAgentCluster: false,
  });
  await app.register(fastifyCookie);
  await app.register(fastifyMultipart);
  await app.register(fastifyRateLimit, { global: false });
  guardRoutes(app, services);

  app.setErrorHandler((error: FastifyError, request, reply) => {
    const { status, message } = explain(error);
    if (status >= 500) {
      // A failed query's own message lists its parameters, which are users' data.
      const err = error instanceof DrizzleQueryError ? error.cause : error;
      services.log.error({ err, route: request.routeOptions.url }, 'A request failed');
    }
    return reply.code(status).removeHeader('content-disposition').type('application/json').send({ message });
  });
  app.setNotFoundHandler((request, reply) => {
    const isPage = request.method === 'GET' && request.headers.accept?.includes('text/html');
    if (isPage && !/^\/(api|assets|teach)\//.test(request.url)) return sendStudentPage(reply.code(404));
    return reply.code(404).send({ message: 'There is nothing at this address.' });
  });

  app.get('/healthz', async (_, reply) => {
    const isUp = await services.db.execute(sql`select 1`).catch(() => false);
    return isUp ? { status: 'ok' } : reply.code(503).send({ message: 'The database is not answering.' });
  });
  accountRoutes(app, services);
  modelRoutes(app, services);
  classRoutes(app, services);
  await pageRoutes(app);

  const gateway = attachGateway(app.server, {
    sessions: services.sessions,
    authorizeTeacher: (claim) => mayControl(services, claim),
  });
  app.addHook('preClose', async () => gateway.close());
  return app;
}

function explain(error: FastifyError | PlainError | ZodError): { status: number; message: string } {
  if (error instanceof PlainError) return error;
  if (error instanceof ZodError) return { status: 400, message: error.issues[0].message };
  if (error.statusCode && error.statusCode < 500) return { status: error.statusCode, message: error.message };
  if (['ENOSPC', '53100'].includes(errorCode(error) ?? '')) {
    return { status: 507, message: "The server's disk is full. Tell your admin." };
  }
  return { status: 500, message: 'Something went wrong on the server. Try again, and tell your admin if it goes on.' };
}
