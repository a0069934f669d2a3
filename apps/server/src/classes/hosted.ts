import { readFile, writeFile } from 'node:fs/promises';
import { and, desc, eq, isNull } from 'drizzle-orm';
import type { Services } from '../http/services.ts';
import { PlainError } from '../plain-error.ts';
import { newSecret, sha256 } from '../secrets.ts';
import { continueSession, endSession, launchSession } from './lifecycle.ts';
import type { SessionRow } from './queries.ts';
import { sessions } from './schema.ts';

export interface HostedClass {
  readonly row: SessionRow;
  /** Opens its control center. */
  readonly secret: string;
  readonly isContinued: boolean;
}

/**
 * The class for `hubbub host`. It continues the unfinished one that this command launched from the same files, unless
 * `isNew`. Any other that it launched under this title is ended.
 */
export async function hostClass(
  services: Services,
  title: string,
  versionId: string,
  isNew: boolean,
): Promise<HostedClass> {
  const { db, folder } = services;
  // The database has only the secret's hash, and the same link must be printed again.
  const keyFile = ({ id }: SessionRow): string => `${folder.sessionFolder(id)}.key`;
  const unfinished = and(isNull(sessions.ownerId), isNull(sessions.endedAt), eq(sessions.title, title));
  for (const row of await db.select().from(sessions).where(unfinished).orderBy(desc(sessions.createdAt))) {
    const secret = await readFile(keyFile(row), 'utf8').catch(() => undefined);
    // Without its key here, it is some other server's.
    if (secret === undefined) continue;
    if (isNew || row.versionId !== versionId) {
      await endSession(services, row);
      continue;
    }
    await continueSession(services, row).catch((error) => {
      throw error instanceof PlainError ? new PlainError(`${error.message} Add --new to start a new class.`) : error;
    });
    return { row, secret, isContinued: true };
  }
  const secret = newSecret();
  const row = await launchSession(services, { title, versionId, keyHash: sha256(secret) });
  await writeFile(keyFile(row), secret, { mode: 0o600, flush: true });
  return { row, secret, isContinued: false };
}
