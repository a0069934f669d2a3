import { appendFileSync, mkdirSync, readFileSync, type Stats, statSync, unlinkSync, writeFileSync } from 'node:fs';
import type { Answer, Failure, FileSystem } from '@hubbub/engine';
import { decodeBytes } from '@hubbub/lang';

/** Thrown by a `Territory` to forbid an operation. Its message is shown to the model's user. */
export class Refusal extends Error {}

/** The part of the disk that a model may use. */
export interface Territory {
  readonly home: string;
  readonly maxReadBytes: number;
  /** The full name of a path, as the model's user sees it. */
  name(path: string): string;
  /** Where the path is on the disk. */
  locate(path: string): string;
  /** Runs a change that gives the file or folder at `location` this size, or removes it when the size is null. */
  change(location: string, bytes: number | null, run: () => void): void;
}

export const MEGABYTE = 2 ** 20;

const REASONS = new Map([
  ['EACCES', 'Permission denied'],
  ['EPERM', 'Permission denied'],
  ['EROFS', 'Read-only file system'],
  ['EISDIR', 'Is a directory'],
  ['EEXIST', 'A file has that name'],
  ['ENOSPC', 'No space left on device'],
  ['ENAMETOOLONG', 'File name too long'],
  ['ERR_INVALID_ARG_VALUE', 'Invalid file name'],
]);

/** Node's own messages are not passed on, since they would show students where the server keeps its data. */
function failure(error: unknown, name: string): Failure {
  if (error instanceof Refusal) return { ok: false, cause: 'refused', message: error.message };
  const { code = 'Unknown error' } = error as NodeJS.ErrnoException;
  if (code === 'ENOENT' || code === 'ENOTDIR') {
    return { ok: false, cause: 'missing', message: `${name} (No such file or directory)` };
  }
  return { ok: false, cause: 'unreadable', message: `${name} (${REASONS.get(code) ?? code})` };
}

export function statOf(location: string): Stats | undefined {
  try {
    return statSync(location, { throwIfNoEntry: false });
  } catch {
    return undefined;
  }
}

export function diskFiles(territory: Territory): FileSystem {
  function attempt<T>(path: string, action: (location: string) => T): Answer<T> {
    try {
      return { ok: true, value: action(territory.locate(path)) };
    } catch (error) {
      return failure(error, territory.name(path));
    }
  }

  function read(path: string, decode: (bytes: Buffer) => string): Answer<string> {
    return attempt(path, (location) => {
      const stats = statSync(location);
      const name = territory.name(path);
      if (!stats.isFile()) throw new Refusal(`${name} is not a file.`);
      if (stats.size > territory.maxReadBytes) {
        throw new Refusal(`${name} is larger than the ${territory.maxReadBytes / MEGABYTE} MB that a model may read.`);
      }
      return decode(readFileSync(location));
    });
  }

  function change(
    path: string,
    size: (location: string) => number | null,
    run: (location: string) => void,
  ): Answer<null> {
    return attempt(path, (location) => {
      territory.change(location, size(location), () => run(location));
      return null;
    });
  }

  function write(path: string, bytes: Buffer, append: boolean): Answer<null> {
    return change(
      path,
      (location) => bytes.length + (append ? (statOf(location)?.size ?? 0) : 0),
      (location) => (append ? appendFileSync : writeFileSync)(location, bytes),
    );
  }

  return {
    resolve: (path) => territory.name(path),
    home: () => territory.home,
    kind: (path) => {
      const stats = attempt(path, statOf);
      if (!stats.ok || !stats.value) return null;
      return stats.value.isDirectory() ? 'folder' : 'file';
    },
    readText: (path) => read(path, decodeBytes),
    readBase64: (path) => read(path, (bytes) => bytes.toString('base64')),
    writeText: (path, text, mode) => write(path, Buffer.from(text), mode === 'append'),
    writeBase64: (path, base64) => write(path, Buffer.from(base64, 'base64'), false),
    remove: (path) => change(path, () => null, unlinkSync),
    makeFolder: (path) =>
      change(
        path,
        () => 0,
        (location) => mkdirSync(location, { recursive: true }),
      ),
  };
}
