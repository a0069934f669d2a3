import { UPLOAD_LIMITS } from '@hubbub/protocol';
import type { FastifyRequest } from 'fastify';
import { PlainError } from '../plain-error.ts';
import { Allowance, tooLarge } from './allowance.ts';
import { cleanPath, isClutter, type NamedFile, requireDistinct } from './paths.ts';

/** Room for the headers of each part. */
const ENVELOPE_BYTES = UPLOAD_LIMITS.files * 1024;

/** The files of a multipart request. A file's name may have folders in it. */
export async function receiveFiles(request: FastifyRequest): Promise<NamedFile[]> {
  if (!request.isMultipart()) throw new PlainError('Send the files as multipart/form-data.', 415);
  if (Number(request.headers['content-length']) > UPLOAD_LIMITS.bytes + ENVELOPE_BYTES) throw tooLarge();
  const allowance = new Allowance();
  const files: NamedFile[] = [];
  const limits = { fileSize: UPLOAD_LIMITS.bytes + 1, parts: 2 * UPLOAD_LIMITS.files, fields: 10, fieldSize: 1000 };
  try {
    for await (const part of request.files({ limits, preservePath: true })) {
      allowance.spend(0);
      const chunks: Buffer[] = [];
      for await (const chunk of part.file) {
        allowance.spend(chunk.length, 0);
        chunks.push(chunk);
      }
      if (part.filename && !isClutter(part.filename)) {
        files.push({ path: cleanPath(part.filename), content: Buffer.concat(chunks) });
      }
    }
  } catch (error) {
    // The rest is read and dropped, or a browser that is still sending would never see the answer.
    request.raw.unpipe().resume();
    throw error instanceof PlainError ? error : new PlainError('The upload did not arrive whole. Try again.');
  }
  if (files.length === 0) throw new PlainError('Choose at least one file.');
  requireDistinct(files.map((file) => file.path));
  return files;
}
