import { setTimeout as sleep } from 'node:timers/promises';
import { DataFolder, type LockHolder, type Purpose } from '../data-folder/data-folder.ts';
import { PlainError } from '../plain-error.ts';
import { type Connection, connect } from './connect.ts';
import { EmbeddedDatabase } from './embedded.ts';

export interface StorageOptions {
  readonly data: string;
  /** Replaces the embedded database. */
  readonly databaseUrl?: string;
}

export interface Storage extends Connection {
  readonly folder: DataFolder;
}

const LOCK_PATIENCE_MS = 60_000;

/** Opens the data folder and its database for a server, which has the folder to itself until `close`. */
export async function openStorage({ data, databaseUrl }: StorageOptions): Promise<Storage> {
  const folder = new DataFolder(data);
  folder.prepare();
  const server = await lockUnlessServed(folder, 'server');
  if (server) throw inUse(folder, server);
  return openLocked(folder, databaseUrl);
}

/** Opens existing data for a short command: through the server's database if one runs, else by starting it. */
export async function borrowStorage({ data, databaseUrl }: StorageOptions): Promise<Storage> {
  const folder = new DataFolder(data);
  if (databaseUrl) return { ...(await connect(databaseUrl)), folder };
  const embedded = new EmbeddedDatabase(folder.path);
  if (!embedded.exists) {
    throw new PlainError(`There is no Hubbub database in ${folder.path}. Name the server's data folder with --data.`);
  }
  folder.prepare();
  for (const deadline = Date.now() + LOCK_PATIENCE_MS; ; await sleep(100)) {
    const server = await lockUnlessServed(folder, 'command');
    if (!server) return openLocked(folder, undefined);
    const url = await embedded.runningUrl();
    if (url) return { ...(await connect(url)), folder };
    if (Date.now() > deadline) throw inUse(folder, server);
  }
}

/** Takes the lock, waiting for any command that has it. Returns the holder instead if that is a server. */
async function lockUnlessServed(folder: DataFolder, purpose: Purpose): Promise<LockHolder | undefined> {
  for (const deadline = Date.now() + LOCK_PATIENCE_MS; ; await sleep(100)) {
    const holder = folder.tryLock(purpose);
    if (holder?.purpose !== 'command') return holder;
    if (Date.now() > deadline) throw inUse(folder, holder);
  }
}

async function openLocked(folder: DataFolder, databaseUrl: string | undefined): Promise<Storage> {
  const embedded = new EmbeddedDatabase(folder.path);
  const release = async (): Promise<void> => {
    try {
      await embedded.stop();
    } finally {
      folder.unlock();
    }
  };
  try {
    const connection = await connect(databaseUrl || (await embedded.start()));
    if (!databaseUrl) embedded.keepRunning(connection.url, (error) => console.error(String(error)));
    return { ...connection, folder, close: () => connection.close().finally(release) };
  } catch (error) {
    await release();
    throw error;
  }
}

function inUse(folder: DataFolder, holder: LockHolder): PlainError {
  return new PlainError(
    `The data folder ${folder.path} is in use by another Hubbub (process ${holder.pid}). ` +
      'Stop that one, or name another folder with --data.',
  );
}
