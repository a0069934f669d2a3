import { gunzipSync, gzipSync } from 'node:zlib';
import type { StudentEvent } from '@hubbub/engine';
import type { AgentKind, Literal } from '@hubbub/protocol';

export const JOURNAL_FORMAT = 1;

/** A student's act, with where it came from. `sequence` is 0 for an entry or an exit. */
export type SeatEvent = StudentEvent & {
  readonly seat: number;
  readonly sequence: number;
  /** With this one, the engine has had every student's act in the `events` table up to this position. */
  readonly position?: number;
};

/** A change from outside that runs no model code, so it may also come in the middle of a job. */
export type Change =
  | readonly ['set', widget: number, value: Literal]
  | readonly ['deliver', events: readonly SeatEvent[]]
  | readonly ['mirror', view: boolean, plots: boolean]
  | readonly ['reset']
  /** A forever button comes up. */
  | readonly ['lift', widget: number];

/** Something that runs model code. */
export type Job =
  | readonly ['startup']
  | readonly ['command', code: string, agent: AgentKind]
  | readonly ['press', widget: number]
  /** One iteration of a forever button, which is down from its first step on. */
  | readonly ['step', widget: number]
  /** Reads the monitors and the sliders' bounds. They are model code too, and some have side effects. */
  | readonly ['read'];

export type Action = Change | Job;

/** What can happen to a running job at a pause. */
export type Interruption = Change | readonly ['read'] | 'halt';

/** The host's methods whose answers are recorded. */
export type Question = 'now' | 'date' | 'seed' | 'mouse' | 'ask' | 'file';

/** The host's methods that may wait. They are the only places where a running job can be interrupted. */
export type Pause = 'poll' | 'wait' | 'display' | 'events' | 'ask';

export type Entry =
  | Action
  /** What the host answered. For `now`, it is the milliseconds since the last `now`. */
  | readonly [Question, answer: unknown]
  /** At the running job's nth pause of one kind. */
  | readonly ['at', pause: Pause, nth: number, what: Interruption]
  /** These two come between actions. `time` is in milliseconds since 1970. */
  | readonly ['time', time: number]
  | readonly ['digest', digest: string];

/** `content` is gzipped JSON Lines, one entry a line. A job's entries may run on into the next chunk. */
export interface JournalChunk {
  readonly number: number;
  readonly format: number;
  readonly content: Uint8Array;
}

const CHUNK_CHARACTERS = 512 * 1024;

/** Gathers entries into chunks. */
export class JournalWriter {
  private text = '';

  constructor(
    private readonly store: (chunk: JournalChunk) => void,
    /** Of the chunk that is being gathered. */
    public number = 0,
  ) {}

  get isEmpty(): boolean {
    return this.text === '';
  }

  append(entry: Entry): void {
    this.text += `${JSON.stringify(entry)}\n`;
    if (this.text.length >= CHUNK_CHARACTERS) this.closeChunk();
  }

  closeChunk(): void {
    if (this.isEmpty) return;
    const content = gzipSync(this.text);
    this.text = '';
    this.store({ number: this.number++, format: JOURNAL_FORMAT, content });
  }
}

export function* readEntries(chunks: Iterable<JournalChunk>, first = 0): Generator<Entry, void> {
  let expected = first;
  for (const { number, format, content } of chunks) {
    if (format !== JOURNAL_FORMAT) throw new Error(`This journal has format ${format}, which needs a newer Hubbub.`);
    if (number !== expected++) throw new Error(`Chunk ${expected - 1} of this journal is missing.`);
    for (const line of gunzipSync(content).toString().split('\n')) if (line !== '') yield JSON.parse(line);
  }
}
