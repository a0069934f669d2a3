import { UPLOAD_LIMITS } from '@hubbub/protocol';
import { PlainError } from '../plain-error.ts';

/** Counts files against the limits of one upload. */
export class Allowance {
  private bytes = 0;
  private files = 0;

  spend(bytes: number, files = 1): void {
    this.bytes += bytes;
    this.files += files;
    if (this.bytes > UPLOAD_LIMITS.bytes) throw tooLarge();
    if (this.files > UPLOAD_LIMITS.files) {
      throw new PlainError(`An upload holds at most ${UPLOAD_LIMITS.files} files. Send it in parts.`, 413);
    }
  }
}

export function tooLarge(): PlainError {
  return new PlainError(`An upload holds at most ${UPLOAD_LIMITS.bytes / 2 ** 20} MB, once unzipped.`, 413);
}
