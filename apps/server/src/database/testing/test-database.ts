import { randomUUID } from 'node:crypto';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { sessions } from '../../classes/schema.ts';
import { DataFolder } from '../../data-folder/data-folder.ts';
import { models, modelVersions } from '../../models/schema.ts';
import { connect, type Database } from '../connect.ts';
import { EmbeddedDatabase } from '../embedded.ts';
import type { Storage } from '../storage.ts';

/** A real, migrated PostgreSQL in a temporary data folder. Start one for a test file, and `close` it after. */
export async function startTestDatabase(): Promise<Storage> {
  const folder = new DataFolder(mkdtempSync(join(tmpdir(), 'hubbub-test-')));
  const embedded = new EmbeddedDatabase(folder.path, false);
  const remove = async () => {
    await embedded.stop();
    rmSync(folder.path, { recursive: true, force: true });
  };
  try {
    const connection = await connect(await embedded.start());
    return { ...connection, folder, close: () => connection.close().finally(remove) };
  } catch (error) {
    await remove();
    throw error;
  }
}

/** A session's row, with the rows that it refers to. */
export async function insertTestSession(db: Database, code = randomUUID().slice(0, 6).toUpperCase()) {
  const [model] = await db.insert(models).values({ title: 'Test' }).returning();
  const check = { problems: [], isActivity: true, summary: '', missingFiles: [] };
  const [version] = await db
    .insert(modelVersions)
    .values({ modelId: model.id, number: 1, mainPath: 'Test.nlogo', check })
    .returning();
  const [session] = await db.insert(sessions).values({ code, title: 'Test', versionId: version.id }).returning();
  return session;
}
