import { lstat, readdir, readFile } from 'node:fs/promises';
import { join, sep } from 'node:path';
import { LIMITS, type Reply, refusal, type SessionFile, type UploadChunk } from '@hubbub/protocol';
import { confinedFiles } from '../host-io/confined-files.ts';

/** One control center's access to the folder that its session's model sees. */
export class SessionFiles {
  private partial: { readonly name: string; readonly pieces: Uint8Array[]; size: number } | undefined;

  constructor(private readonly folder: string) {}

  upload({ name, offset, bytes, last }: UploadChunk): Reply {
    const partial = offset === 0 ? { name, pieces: [], size: 0 } : this.partial;
    this.partial = undefined;
    if (partial?.name !== name || partial.size !== offset)
      return refusal('bad-input', 'The upload was cut short. Try again.');
    partial.pieces.push(bytes);
    partial.size += bytes.length;
    if (partial.size > LIMITS.uploadBytes) {
      return refusal(
        'bad-input',
        `${name} is larger than the ${LIMITS.uploadBytes / 2 ** 20} MB that can be uploaded.`,
      );
    }
    if (!last) {
      this.partial = partial;
      return { ok: true };
    }
    const written = confinedFiles(this.folder).writeBase64(name, Buffer.concat(partial.pieces).toString('base64'));
    return written.ok ? { ok: true } : refusal('bad-input', written.message);
  }

  async list(): Promise<Reply<{ files: SessionFile[] }>> {
    const files: SessionFile[] = [];
    for (const path of (await readdir(this.folder, { recursive: true })).sort()) {
      // The model may delete a file meanwhile.
      const stats = await lstat(join(this.folder, path)).catch(() => undefined);
      if (stats?.isFile()) files.push({ name: path.replaceAll(sep, '/'), bytes: stats.size });
    }
    return { ok: true, files };
  }

  async download(name: string): Promise<Reply<{ bytes: Uint8Array }>> {
    const files = confinedFiles(this.folder);
    if (files.kind(name) !== 'file') return refusal('bad-input', `This class has no file named ${name}.`);
    return { ok: true, bytes: await readFile(join(this.folder, files.resolve(name))) };
  }
}
