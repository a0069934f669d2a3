import type { Images } from '@hubbub/engine';
import type { Model } from '@hubbub/lang';
import { digestOf } from './digest.ts';
import {
  type Action,
  type Interruption,
  type JournalChunk,
  JournalWriter,
  type Pause,
  type Question,
} from './format.ts';
import type { Outside, Tape } from './journal-host.ts';
import { type Outcome, Simulation } from './simulation.ts';

export interface RecorderOptions {
  readonly model: Model;
  readonly fileName: string;
  readonly images: Images;
  readonly outside: Outside;
  /** What should happen to the running job at a pause of this kind. A halt comes last. */
  readonly interrupt: (pause: Pause) => readonly Interruption[];
  readonly store: (chunk: JournalChunk) => void;
}

/** Runs a simulation against the outside, and writes down all that a replay needs. */
export class Recorder implements Tape {
  readonly outside: Outside;
  readonly journal: JournalWriter;
  readonly simulation: Simulation;

  constructor(private readonly options: RecorderOptions) {
    this.outside = options.outside;
    this.journal = new JournalWriter(options.store);
    this.simulation = new Simulation(options.model, options.fileName, this, options.images);
  }

  perform(action: Action): Outcome {
    this.journal.append(action);
    return this.simulation.perform(action);
  }

  /** Between actions only. It closes a chunk at a point where the world is whole. */
  mark(withDigest: boolean): void {
    if (withDigest) this.journal.append(['digest', digestOf(this.simulation.workspace)]);
    this.journal.append(['time', Date.now()]);
    this.journal.closeChunk();
  }

  answer<Answer>(question: Question, ask: (outside: Outside) => Answer): Answer {
    const answer = ask(this.outside);
    this.journal.append([question, answer]);
    return answer;
  }

  interruptions(pause: Pause, nth: number): readonly Interruption[] {
    const interruptions = this.options.interrupt(pause);
    for (const what of interruptions) this.journal.append(['at', pause, nth, what]);
    return interruptions;
  }
}
