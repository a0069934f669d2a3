import { createReadStream } from 'node:fs';
import { join, posix } from 'node:path';
import { Readable } from 'node:stream';
import type { FileEntry, SessionDetails, SessionSummary } from '@hubbub/protocol';
import { eq } from 'drizzle-orm';
import type { FastifyInstance, FastifyRequest } from 'fastify';
import { z } from 'zod';
import { EXPORT_FORMATS } from '../export/format-names.ts';
import { exportEvents } from '../export/formats.ts';
import { accountOf, allow, KEYS_COOKIE, setSecretCookie } from '../http/access.ts';
import { sendTeacherPage } from '../http/pages.ts';
import { downloadHeaders, idOf, isId, pathOf } from '../http/requests.ts';
import type { Services } from '../http/services.ts';
import { libraryModel } from '../models/queries.ts';
import { modelVersions } from '../models/schema.ts';
import { PlainError } from '../plain-error.ts';
import { readEvents } from '../record/queries.ts';
import { sha256 } from '../secrets.ts';
import { receiveFiles } from '../uploads/receive.ts';
import { addFiles, listFiles } from './folder.ts';
import { continueSession, endSession, formatProblem, launchSession, putAwaySession } from './lifecycle.ts';
import { findSession, listSessions, type SessionRow, summarizeSession } from './queries.ts';

const KEYS_KEPT = 20;
const KEY_SECONDS = 7 * 24 * 3600;

const launchRequest = z.object({ modelId: z.guid('Name a model by its id.') });
const eventsQuery = z.object({
  format: z.enum(EXPORT_FORMATS, 'The formats are jsonl, csv and xml.').default('jsonl'),
});

export function classRoutes(app: FastifyInstance, services: Services): void {
  const { db, folder, addresses } = services;
  const forItsTeacher = allow('session-teacher');
  const folderOf = (request: FastifyRequest): string => folder.sessionFolder(idOf(request).toLowerCase());

  async function sessionOf(request: FastifyRequest): Promise<SessionRow> {
    const session = await findSession(db, idOf(request));
    if (!session) throw new PlainError('You have no class at this address.', 404);
    return session;
  }

  async function detailsOf(session: SessionRow, request: FastifyRequest): Promise<SessionDetails> {
    const [{ info }] = await db
      .select({ info: modelVersions.info })
      .from(modelVersions)
      .where(eq(modelVersions.id, session.versionId));
    return {
      ...summarizeSession(session),
      joinUrls: addresses.origins(request).map((origin) => `${origin}/join/${session.code}`),
      info,
      files: await listFiles(folder.sessionFolder(session.id)),
    };
  }

  app.get('/api/sessions', allow('teacher'), async (request): Promise<SessionSummary[]> => {
    return (await listSessions(db, accountOf(request))).map(summarizeSession);
  });

  app.post('/api/sessions', allow('teacher'), async (request, reply): Promise<SessionDetails> => {
    const ownerId = accountOf(request).id;
    const { title, versionId, mainPath, problems } = await libraryModel(
      db,
      ownerId,
      launchRequest.parse(request.body).modelId,
    );
    if (problems.length > 0) throw new PlainError(`Mend the model first. ${formatProblem(mainPath, problems[0])}`, 409);
    const session = await launchSession(services, { title, versionId, ownerId });
    reply.code(201);
    return detailsOf(session, request);
  });

  app.get('/api/sessions/:id', forItsTeacher, async (request) => {
    await services.sessions.settled((await sessionOf(request)).code);
    return detailsOf(await sessionOf(request), request);
  });

  for (const [verb, act] of Object.entries({
    end: endSession,
    'put-away': putAwaySession,
    continue: continueSession,
  })) {
    app.post(`/api/sessions/:id/${verb}`, forItsTeacher, async (request): Promise<SessionSummary> => {
      await act(services, await sessionOf(request));
      return summarizeSession(await sessionOf(request));
    });
  }

  app.get('/api/sessions/:id/events', forItsTeacher, async (request, reply) => {
    const { format } = eventsQuery.parse(request.query);
    const session = await sessionOf(request);
    const text = exportEvents(format, session, readEvents(db, session.id), { forSpreadsheet: true });
    return reply.headers(downloadHeaders(`${session.title} ${session.code}.${format}`)).send(Readable.from(text));
  });

  app.get('/api/sessions/:id/files', forItsTeacher, (request): Promise<FileEntry[]> => listFiles(folderOf(request)));

  app.get('/api/sessions/:id/files/*', forItsTeacher, async (request, reply) => {
    const file = (await listFiles(folderOf(request))).find(({ path }) => path === pathOf(request));
    if (!file) throw new PlainError('The class has no such file.', 404);
    return reply
      .headers(downloadHeaders(posix.basename(file.path)))
      .send(createReadStream(join(folderOf(request), file.path)));
  });

  app.post('/api/sessions/:id/files', forItsTeacher, async (request, reply): Promise<FileEntry[]> => {
    if ((await sessionOf(request)).endedAt) throw new PlainError('This class has ended.', 409);
    const added = await addFiles(folderOf(request), await receiveFiles(request));
    reply.code(201);
    return added;
  });

  // The link from `hubbub host` trades its key for a cookie, so that the key is not in the address bar on a projector.
  app.get<{ Params: { id: string }; Querystring: { secret?: unknown } }>(
    '/teach/sessions/:id',
    async (request, reply) => {
      const {
        params: { id },
        query: { secret },
      } = request;
      if (typeof secret !== 'string' || !isId(id)) return sendTeacherPage(reply);
      if ((await findSession(db, id))?.keyHash === sha256(secret)) {
        const keys = new Set([secret, ...(request.cookies[KEYS_COOKIE]?.split('.') ?? [])]);
        setSecretCookie(reply, KEYS_COOKIE, [...keys].slice(0, KEYS_KEPT).join('.'), KEY_SECONDS);
      }
      return reply.header('cache-control', 'no-store').redirect(`/teach/sessions/${id}`);
    },
  );
}
