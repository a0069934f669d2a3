import { existsSync } from 'node:fs';
import { rm } from 'node:fs/promises';
import { readModel } from '@hubbub/lang';
import type { ModelProblem } from '@hubbub/protocol';
import { eq, isNull } from 'drizzle-orm';
import type { Services } from '../http/services.ts';
import { mainFileOf } from '../models/check-model.ts';
import { loadBundle } from '../models/queries.ts';
import { addFiles } from './folder.ts';
import { insertSession, markEnded, type NewSession, type SessionRow } from './queries.ts';
import { sessions as sessionRows } from './schema.ts';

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

export async function endSession({ db, sessions }: Services, { id, code, endedAt }: SessionRow): Promise<void> {
  // An ended session's code may be another's by now.
  if (endedAt) return;
  await sessions.end(code);
  await markEnded(db, id);
}

/** A session does not outlive its server. Those without a folder here are some other server's. */
export async function endInterruptedSessions({ db, folder }: Services): Promise<void> {
  for (const { id } of await db.select().from(sessionRows).where(isNull(sessionRows.endedAt))) {
    if (existsSync(folder.sessionFolder(id))) await markEnded(db, id);
  }
}
