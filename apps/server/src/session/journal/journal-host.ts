import { type DialogAnswer, type FileSystem, Halt, type Host, type Images } from '@hubbub/engine';
import type { Interruption, Pause, Question } from './format.ts';

/** The real world of a live session. Its methods never throw: one that waits returns early when a halt is wanted. */
export interface Outside extends Omit<Host, 'studentEvents' | 'ask' | 'images'> {
  awaitStudents(idle: boolean): void;
  /** Undefined when it was cut short. */
  ask(dialog: Parameters<Host['ask']>[0]): DialogAnswer | undefined;
}

/** Where a session's answers come from: the outside, while writing a journal, or else a journal that is read back. */
export interface Tape {
  /** Absent in a replay, which waits for nothing and touches nothing. */
  readonly outside?: Outside;
  answer<Answer>(question: Question, ask: (outside: Outside) => Answer): Answer;
  /** What interrupts the running job at this pause. */
  interruptions(pause: Pause, nth: number): readonly Interruption[];
}

/** The `Host` of live play and of replay alike, so that both take the same path through the engine. */
export class JournalHost implements Host {
  readonly files: FileSystem;
  /** How many questions have been asked. */
  questions = 0;
  private readonly pauses = new Map<Pause, number>();
  /** The last answer to `now`. */
  clock = 0;

  constructor(
    private readonly tape: Tape,
    readonly images: Images,
    private readonly listener: {
      apply(interruption: Exclude<Interruption, 'halt'>): void;
      notice: Host['hubnetNotice'];
    },
  ) {
    // Whatever the method, its answer is recorded, and a replay repeats the answer without touching a file.
    this.files = new Proxy({} as FileSystem, {
      get:
        (_files, method: keyof FileSystem) =>
        (...inputs: unknown[]) =>
          this.answer('file', ({ files }) => Reflect.apply(files[method], files, inputs)),
    });
  }

  startJob(): void {
    this.pauses.clear();
  }

  now(): number {
    this.clock += this.answer('now', (outside) => Math.floor(outside.now()) - this.clock);
    return this.clock;
  }

  readonly date: Host['date'] = () => this.answer('date', (outside) => outside.date());
  readonly newSeed: Host['newSeed'] = () => this.answer('seed', (outside) => outside.newSeed());
  readonly mouse: Host['mouse'] = () => this.answer('mouse', (outside) => outside.mouse());
  readonly print: Host['print'] = (text, place) => this.tape.outside?.print(text, place);
  readonly beep: Host['beep'] = () => this.tape.outside?.beep();

  readonly hubnetNotice: Host['hubnetNotice'] = (notice) => {
    this.listener.notice(notice);
    this.tape.outside?.hubnetNotice(notice);
  };

  readonly wait: Host['wait'] = (milliseconds) => {
    this.tape.outside?.wait(milliseconds);
    this.pause('wait');
  };

  readonly poll: Host['poll'] = () => {
    this.tape.outside?.poll();
    this.pause('poll');
  };

  readonly display: Host['display'] = (reason) => {
    this.tape.outside?.display(reason);
    this.pause('display');
  };

  /** Events arrive as a `deliver` change at this pause, so a poll that finds none takes no room in the journal. */
  readonly studentEvents: Host['studentEvents'] = (idle) => {
    this.tape.outside?.awaitStudents(idle);
    this.pause('events');
    return [];
  };

  readonly ask: Host['ask'] = (dialog) => {
    const answer = this.tape.outside?.ask(dialog);
    this.pause('ask');
    return this.answer('ask', () => answer ?? null);
  };

  private answer<Answer>(question: Question, ask: (outside: Outside) => Answer): Answer {
    this.questions++;
    return this.tape.answer(question, ask);
  }

  private pause(pause: Pause): void {
    const nth = (this.pauses.get(pause) ?? 0) + 1;
    this.pauses.set(pause, nth);
    for (const interruption of this.tape.interruptions(pause, nth)) {
      if (interruption === 'halt') throw new Halt();
      this.listener.apply(interruption);
    }
  }
}
