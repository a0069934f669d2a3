import { Halt, type Images } from '@hubbub/engine';
import type { Model } from '@hubbub/lang';
import { digestOf } from './digest.ts';
import {
  type Action,
  type Entry,
  type Interruption,
  type JournalChunk,
  type Pause,
  type Question,
  readEntries,
} from './format.ts';
import type { Tape } from './journal-host.ts';
import { Simulation } from './simulation.ts';

/** The model did not do what the journal says that it did, so nothing from here on can be trusted. */
export class Divergence extends Error {
  override readonly name = 'Divergence';
}

const INSIDE_A_JOB: ReadonlySet<string> = new Set<Question | 'at'>([
  'now',
  'date',
  'seed',
  'mouse',
  'ask',
  'file',
  'at',
]);

/** Plays a journal back on its model. A job that the journal ends in the middle of is halted there. */
export class Replay implements Tape {
  readonly simulation: Simulation;
  /** How many of the journal's digests the world has matched. */
  digestsChecked = 0;
  /** The last moment that the journal has marked, in milliseconds since 1970. */
  time = 0;
  private readonly entries: Iterator<Entry, void>;
  private next: Entry | undefined;

  constructor(model: Model, fileName: string, chunks: Iterable<JournalChunk>, images: Images) {
    this.entries = readEntries(chunks);
    this.take();
    this.simulation = new Simulation(model, fileName, this, images);
  }

  /** Plays one action. Returns false at the journal's end, and throws `Divergence` if the replay goes astray. */
  advance(): boolean {
    const entry = this.take();
    if (entry === undefined) return false;
    if (INSIDE_A_JOB.has(entry[0])) throw new Divergence(`A job ended before its "${entry[0]}" entry.`);
    if (entry[0] === 'time') this.time = entry[1];
    else if (entry[0] === 'digest') this.check(entry[1]);
    else this.simulation.perform(entry as Action);
    return true;
  }

  finish(): this {
    while (this.advance());
    return this;
  }

  answer<Answer>(question: Question): Answer {
    const entry = this.take();
    if (entry === undefined) throw new Halt();
    if (entry[0] !== question) throw new Divergence(`The model asked for "${question}" in place of "${entry[0]}".`);
    return entry[1] as Answer;
  }

  interruptions(pause: Pause, nth: number): readonly Interruption[] {
    if (this.next === undefined) return ['halt'];
    const found: Interruption[] = [];
    for (let entry: Entry | undefined = this.next; entry?.[0] === 'at'; entry = this.next) {
      if (entry[1] === pause && entry[2] < nth) throw new Divergence(`A job ran past its "${pause}" entry.`);
      if (entry[1] !== pause || entry[2] !== nth) break;
      found.push(entry[3]);
      this.take();
    }
    return found;
  }

  private check(digest: string): void {
    if (digestOf(this.simulation.workspace) !== digest) throw new Divergence('The world differs from its digest.');
    this.digestsChecked++;
  }

  private take(): Entry | undefined {
    const entry = this.next;
    this.next = this.entries.next().value ?? undefined;
    return entry;
  }
}
