import { lstat, mkdir, readdir, rename, rm, writeFile } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import type { FileEntry } from '@hubbub/protocol';
import { DEFAULT_QUOTA } from '../host-io/confined-files.ts';
import { fileKey } from '../models/named-files.ts';
import { errorCode, PlainError } from '../plain-error.ts';
import { newSecret } from '../secrets.ts';
import { type NamedFile, requireDistinct } from '../uploads/paths.ts';

/** The ordinary files in a session's folder and below it. */
export async function listFiles(folder: string, prefix = ''): Promise<FileEntry[]> {
  const files: FileEntry[] = [];
  // The model may delete files meanwhile.
  const gone = (error: unknown): undefined => {
    if (errorCode(error) !== 'ENOENT') throw error;
    return undefined;
  };
  for (const name of ((await readdir(folder).catch(gone)) ?? []).sort()) {
    const stats = await lstat(join(folder, name)).catch(gone);
    if (stats?.isFile()) files.push({ path: prefix + name, size: stats.size });
    if (stats?.isDirectory()) files.push(...(await listFiles(join(folder, name), `${prefix}${name}/`)));
  }
  return files;
}

/** Adds files within the folder's quota. A file replaces one whose name differs only in letter case. */
export async function addFiles(folder: string, files: readonly NamedFile[]): Promise<FileEntry[]> {
  const entries = new Map((await listFiles(folder)).map((entry) => [entry.path, entry]));
  const spellings = new Map([...entries.keys()].map((path) => [fileKey(path), path]));
  const added = files.map(({ path, content }) => ({
    path: spellings.get(fileKey(path)) ?? path,
    size: content.length,
  }));
  for (const entry of added) entries.set(entry.path, entry);
  requireDistinct([...entries.keys()]);
  const bytes = [...entries.values()].reduce((sum, entry) => sum + entry.size, 0);
  if (bytes > DEFAULT_QUOTA.bytes || entries.size > DEFAULT_QUOTA.entries) {
    throw new PlainError(
      `A class may have ${DEFAULT_QUOTA.entries} files, of ${DEFAULT_QUOTA.bytes / 2 ** 20} MB in all.`,
      413,
    );
  }

  for (const [index, { path }] of added.entries()) {
    // Written beside the folder and moved in, so that the model never reads half a file.
    const partial = `${folder}.${newSecret()}`;
    await mkdir(dirname(join(folder, path)), { recursive: true });
    try {
      await writeFile(partial, files[index].content);
      await rename(partial, join(folder, path));
    } finally {
      await rm(partial, { force: true });
    }
  }
  return added;
}
