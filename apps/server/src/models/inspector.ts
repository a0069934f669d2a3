import { fork } from 'node:child_process';
import { ModelFileError } from '@hubbub/lang';
import { installedPath } from '../installation.ts';
import { PlainError } from '../plain-error.ts';
import type { NamedFile } from '../uploads/paths.ts';
import { type Bundle, checkBundle, mendBundle, type Sorted, sortUpload } from './bundles.ts';

export type Inspection =
  | { readonly kind: 'upload'; readonly files: readonly NamedFile[] }
  | { readonly kind: 'mend'; readonly latest: Bundle; readonly files: readonly NamedFile[] }
  | { readonly kind: 'check'; readonly bundle: Bundle };

export type InspectionReply = { readonly sorted: Sorted } | { readonly message: string; readonly status: number };

/** Reads and compiles models. Rejects with a `PlainError` for files that will not do. */
export type Inspector = (inspection: Inspection) => Promise<Sorted>;

const PATIENCE_SECONDS = 60;

/** For files that the admin chose. */
export const inspectHere: Inspector = async (inspection) => {
  try {
    if (inspection.kind === 'upload') return sortUpload(inspection.files);
    const bundle =
      inspection.kind === 'mend' ? mendBundle(inspection.latest, inspection.files) : checkBundle(inspection.bundle);
    return { bundles: [bundle], refused: [] };
  } catch (error) {
    throw error instanceof ModelFileError ? new PlainError(error.message, 422) : error;
  }
};

/** For uploads: in a process of its own, so that no file can stall the classes that this server is carrying. */
export const inspectApart: Inspector = (inspection) =>
  new Promise((resolve, reject) => {
    const child = fork(installedPath('apps', 'server', 'dist', 'inspector.js'), {
      env: {},
      execArgv: ['--max-old-space-size=1024'],
      serialization: 'advanced',
      stdio: ['ignore', 'ignore', 'inherit', 'ipc'],
      timeout: PATIENCE_SECONDS * 1000,
      killSignal: 'SIGKILL',
    });
    child.once('message', (reply: InspectionReply) => {
      if ('sorted' in reply) resolve(reply.sorted);
      else reject(new PlainError(reply.message, reply.status));
      child.kill();
    });
    child.on('error', reject);
    child.once('exit', (_, signal) => {
      if (!signal) reject(new Error('The process that checks uploads failed.'));
      reject(new PlainError(`Checking these files took over ${PATIENCE_SECONDS} s or 1 GB of memory.`, 422));
    });
    child.send(inspection);
  });
