import { Halt } from '@hubbub/engine';
import { digestOf } from './digest.ts';
import type { Action, Entry, Interruption, Pause, Question } from './format.ts';
import type { Tape } from './journal-host.ts';
import type { Simulation } from './simulation.ts';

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

/** Answers a simulation from a journal's entries. A job that they end in the middle of is halted there. */
export class Playback implements Tape {
  /** How many of the journal's digests the world has matched. */
  digestsChecked = 0;
  /** The last moment that the journal has marked, in milliseconds since 1970. */
  time = 0;
  private next: Entry | undefined;

  constructor(private readonly entries: Iterator<Entry, void>) {
    this.take();
  }

  get isOver(): boolean {
    return this.next === undefined;
  }

  /** Takes one entry between jobs. It is returned if it is an action, which the caller must then perform. */
  step(simulation: Simulation): Action | undefined {
    const entry = this.take();
    if (entry === undefined) return undefined;
    if (INSIDE_A_JOB.has(entry[0])) throw new Divergence(`A job ended before its "${entry[0]}" entry.`);
    if (entry[0] === 'time') this.time = entry[1];
    else if (entry[0] !== 'digest') return entry as Action;
    else if (digestOf(simulation.workspace) === entry[1]) this.digestsChecked++;
    else throw new Divergence('The world differs from its digest.');
    return undefined;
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

  private take(): Entry | undefined {
    const entry = this.next;
    this.next = this.entries.next().value ?? undefined;
    return entry;
  }
}
