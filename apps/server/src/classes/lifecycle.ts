import { existsSync } from 'node:fs';
import { rm } from 'node:fs/promises';
import { readModel } from '@hubbub/lang';
import type { ModelProblem } from '@hubbub/protocol';
import { eq, isNull } from 'drizzle-orm';
import type { Launch } from '../gateway/session-options.ts';
import type { Services } from '../http/services.ts';
import { mainFileOf } from '../models/check-model.ts';
import { loadBundle } from '../models/queries.ts';
import { PlainError } from '../plain-error.ts';
import { endStoredSession } from '../record/stored-session.ts';
import { addFiles } from './folder.ts';
import { insertSession, markContinued, markEnded, type NewSession, type SessionRow } from './queries.ts';
import { sessions as sessionRows } from './schema.ts';

/** On another day, a class takes a while to sit down and find its page. */
const SETTLING_MS = 15 * 60_000;

/** `file:line:column: message` */
export function formatProblem(modelPath: string, { source, line, column, message }: ModelProblem): string {
  return `${source || modelPath}:${line}:${column}: ${message}`;
}

/** Gives a version of a model a row, a folder and a process. A launch that fails leaves none of them behind. */
export async function launchSession({ db, folder, sessions }: Services, session: NewSession): Promise<SessionRow> {
  const bundle = await loadBundle(db, session.versionId);
  const model = readModel(mainFileOf(bundle));
  const row = await insertSession(db, session);
  const { id, code, title } = row;
  try {
    await addFiles(folder.sessionFolder(id), bundle.files);
    await sessions.launch({ id, code, title, model, folder: folder.sessionFolder(id), mainPath: bundle.mainPath });
    return row;
  } catch (error) {
    await db.delete(sessionRows).where(eq(sessionRows.id, id));
    await rm(folder.sessionFolder(id), { recursive: true, force: true });
    throw error;
  }
}

export async function endSession({ db, sessions, log }: Services, { id, code, endedAt }: SessionRow): Promise<void> {
  // An ended session's code may be another's by now.
  if (endedAt) return;
  if (await sessions.end(code)) return;
  if (await markEnded(db, id))
    await endStoredSession(db, id, (err) => log.error({ err }, 'The record could not be stored.'));
}

export async function putAwaySession({ sessions }: Services, { code, endedAt }: SessionRow): Promise<void> {
  if (endedAt) throw new PlainError('This class has ended.', 409);
  await sessions.putAway(code);
}

/** Starts a class again, if it is not running. Resolves once its students can come back. */
export async function continueSession(services: Services, row: SessionRow): Promise<void> {
  if (row.endedAt) throw new PlainError('This class has ended.', 409);
  if (!existsSync(services.folder.sessionFolder(row.id))) {
    throw new PlainError("This class's files are not in this server's data folder.", 409);
  }
  const launch = await launchOf(services, row);
  await markContinued(services.db, row.id);
  await services.sessions.resume(launch, {
    extraGraceMs: SETTLING_MS,
    haltedBecause: row.failure ? 'The class was brought back with the model halted, since it had failed.' : undefined,
  });
}

/** Sets about resuming what was running when the server stopped. Those without a folder here are some other server's. */
export async function resumeSessions(services: Services): Promise<void> {
  const { db, folder, sessions, log } = services;
  for (const row of await db.select().from(sessionRows).where(isNull(sessionRows.endedAt))) {
    if (!existsSync(folder.sessionFolder(row.id))) continue;
    const report = (err: unknown): void => {
      if (!sessions.isShuttingDown) log.error({ err, session: row.id }, 'A class was not resumed.');
    };
    const launch = row.putAwayAt ? undefined : await launchOf(services, row).catch(report);
    if (launch) sessions.resume(launch).catch(report);
    else sessions.shelve(row.code, row.failure);
  }
}

async function launchOf({ db, folder }: Services, { id, code, title, versionId }: SessionRow): Promise<Launch> {
  const bundle = await loadBundle(db, versionId);
  const model = readModel(mainFileOf(bundle));
  return { id, code, title, model, folder: folder.sessionFolder(id), mainPath: bundle.mainPath };
}
