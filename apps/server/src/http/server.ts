import { once } from 'node:events';
import { type AddressInfo, createServer } from 'node:net';
import type { FastifyInstance } from 'fastify';
import { pino } from 'pino';
import { resumeSessions } from '../classes/lifecycle.ts';
import { markEnded, markPutAway } from '../classes/queries.ts';
import type { Storage } from '../database/storage.ts';
import { SessionManager } from '../gateway/session-manager.ts';
import { type Inspector, inspectApart } from '../models/inspector.ts';
import { installBuiltIns, recheckBrokenModels } from '../models/upkeep.ts';
import { errorCode, PlainError } from '../plain-error.ts';
import { Addresses, type Interfaces } from './addresses.ts';
import { buildApp } from './app.ts';
import type { Services } from './services.ts';

export interface ServerOptions {
  readonly port: number;
  readonly host: string;
  /** An origin: no path, and no slash at its end. */
  readonly publicUrl?: string;
  readonly interfaces?: () => Interfaces;
  readonly inspect?: Inspector;
}

export interface Server {
  readonly app: FastifyInstance;
  readonly services: Services;
  /** Stores every session's record, and stops listening. The storage stays open. */
  close(): Promise<void>;
}

/** Resolves once the server is listening and ready. */
export async function startServer({ db, folder }: Storage, options: ServerOptions): Promise<Server> {
  const { port, host, publicUrl, interfaces, inspect = inspectApart } = options;
  const log = pino(process.stderr);
  const sessions = new SessionManager({
    db,
    log,
    onEnded: async ({ id }) => void (await markEnded(db, id)),
    onPutAway: ({ id }, failure) => markPutAway(db, id, failure),
  });
  const services = { db, folder, log, sessions, inspect, addresses: new Addresses(host, publicUrl, interfaces) };
  await installBuiltIns(db);

  const app = await buildApp(services);
  try {
    // Before listening, so that no page is told that its class has gone.
    await resumeSessions(services);
    await app.listen({ port, host });
  } catch (error) {
    await sessions.shutDown();
    explainListening(error, options);
  }
  services.addresses.port = (app.server.address() as AddressInfo).port;

  const closing = new AbortController();
  const rechecked = recheckBrokenModels(db, inspect, closing.signal).catch((err) =>
    log.error({ err }, 'Stored models could not be checked again.'),
  );
  async function close(): Promise<void> {
    closing.abort();
    await sessions.shutDown();
    await app.close();
    await rechecked;
  }
  return { app, services, close };
}

/** Finds out that a port cannot be had before anything slow is started. */
export async function probePort(options: ServerOptions): Promise<void> {
  const probe = createServer((socket) => socket.destroy()).listen(options.port, options.host);
  await once(probe, 'listening').catch((error) => explainListening(error, options));
  await once(probe.close(), 'close');
}

function explainListening(error: unknown, { port, host }: ServerOptions): never {
  switch (errorCode(error)) {
    case 'EADDRINUSE':
      throw new PlainError(
        `Port ${port} is already in use. Stop the program that has it, or name another with --port.`,
      );
    case 'EACCES':
      throw new PlainError(`This user may not listen on port ${port}. Name one above 1023 with --port.`);
    case 'EADDRNOTAVAIL':
    case 'EAFNOSUPPORT':
    case 'EAI_AGAIN':
    case 'ENOTFOUND':
      throw new PlainError(`${host} is not an address of this machine. Leave out --host to listen on all of them.`);
    default:
      throw error;
  }
}
