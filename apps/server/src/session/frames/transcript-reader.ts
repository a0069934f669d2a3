import type { Transcript } from '@hubbub/engine';

/** Follows a transcript from where it last looked. */
export class TranscriptReader {
  private epoch = 0;
  private end = 0;

  constructor(private readonly transcript: Transcript) {}

  /** Undefined when nothing has happened. */
  read(): { readonly cleared: boolean; readonly added: string } | undefined {
    const { epoch, end } = this.transcript;
    if (epoch === this.epoch && end === this.end) return undefined;
    const cleared = epoch !== this.epoch;
    const added = this.transcript.since(cleared ? 0 : this.end);
    this.epoch = epoch;
    this.end = end;
    return { cleared, added };
  }
}
