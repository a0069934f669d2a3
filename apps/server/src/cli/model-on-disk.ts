import { readFile, stat } from 'node:fs/promises';
import { MAX_MODEL_BYTES, ModelFileError } from '@hubbub/lang';

/** Throws `ModelFileError`. A file past the limit is refused before it is read. */
export async function readModelBytes(path: string): Promise<Uint8Array> {
  let reason: string;
  try {
    const found = await stat(path);
    if (!found.isFile()) reason = 'it is not a file';
    else if (found.size > MAX_MODEL_BYTES) reason = `it is larger than ${MAX_MODEL_BYTES / 2 ** 20} MB`;
    else return await readFile(path);
  } catch (error) {
    const { code, message } = error as NodeJS.ErrnoException;
    reason = code === 'ENOENT' ? 'there is no such file' : message;
  }
  throw new ModelFileError(`Cannot open ${path}: ${reason}.`);
}
