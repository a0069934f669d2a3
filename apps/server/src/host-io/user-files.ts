import { homedir } from 'node:os';
import { resolve } from 'node:path';
import type { FileSystem } from '@hubbub/engine';
import { diskFiles, MEGABYTE } from './disk.ts';

/** Every file that the process itself can reach, with relative paths starting at `modelFolder`. For trusted models. */
export function userFiles(modelFolder: string): FileSystem {
  const start = resolve(modelFolder);
  const locate = (path: string): string => resolve(start, path);
  return diskFiles({
    home: homedir(),
    // A file is read into one string, and Node's strings hold about 512 MB.
    maxReadBytes: 350 * MEGABYTE,
    name: locate,
    locate,
    change: (_location, _bytes, run) => run(),
  });
}
