import type { Images } from '@hubbub/engine';
import type { Model } from '@hubbub/lang';
import {
  applyCheckpoint,
  chunkCount,
  type Past,
  readCheckpoint,
  type StoredCheckpoint,
  takeCheckpoint,
} from './checkpoint.ts';
import { digestOf } from './digest.ts';
import {
  type Action,
  type Entry,
  type Interruption,
  type JournalChunk,
  JournalWriter,
  type Pause,
  type Question,
  readEntries,
} from './format.ts';
import type { Outside, Tape } from './journal-host.ts';
import { Playback } from './playback.ts';
import { type Outcome, Simulation } from './simulation.ts';

export interface RecorderOptions {
  readonly model: Model;
  readonly fileName: string;
  readonly images: Images;
  readonly outside: Outside;
  /** What should happen to the running job at a pause of this kind. A halt comes last. */
  readonly interrupt: (pause: Pause) => readonly Interruption[];
  readonly store: (chunk: JournalChunk) => void;
  /** For a session that has run before. */
  readonly past?: Past;
}

/** Runs a simulation against the outside, and writes down all that a replay needs. */
export class Recorder implements Tape {
  readonly journal: JournalWriter;
  readonly simulation: Simulation;
  private readonly playback: Playback;
  private readonly opening: Entry[] = [];
  private readonly isOpen: boolean = false;
  private onCaughtUp: (() => void) | undefined;

  constructor(private readonly options: RecorderOptions) {
    const { past = { chunks: [] } } = options;
    const contents = past.checkpoint && readCheckpoint(past.checkpoint);
    this.playback = new Playback(joined(contents?.opening ?? [], readEntries(past.chunks, past.checkpoint?.nextChunk)));
    this.journal = new JournalWriter(options.store, chunkCount(past));
    this.simulation = new Simulation(options.model, options.fileName, this, options.images);
    this.isOpen = true;
    if (contents) applyCheckpoint(this.simulation, contents);
  }

  /** Absent until the past has been played. */
  get outside(): Outside | undefined {
    if (!this.playback.isOver) return undefined;
    this.announceCaughtUp();
    return this.options.outside;
  }

  /**
   * Plays the past, and calls `onCaughtUp` where it ends. If that is in the middle of a job, the job carries on
   * against the outside, so that the journal has no seam. Its outcome is then returned.
   */
  catchUp(onCaughtUp: (running: Action | undefined) => void): { action: Action; outcome: Outcome } | undefined {
    let action: Action | undefined;
    this.onCaughtUp = () => onCaughtUp(action);
    while (!this.playback.isOver) {
      action = this.playback.step(this.simulation);
      const outcome = action && this.simulation.perform(action);
      if (action && outcome && !this.onCaughtUp) return { action, outcome };
    }
    action = undefined;
    this.announceCaughtUp();
    return undefined;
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

  /** Straight after `mark` only. Undefined if the state cannot be captured just now. */
  checkpoint(): StoredCheckpoint | undefined {
    return takeCheckpoint(this.simulation, this.opening, this.journal.number);
  }

  answer<Answer>(question: Question, ask: (outside: Outside) => Answer): Answer {
    const { outside } = this;
    const answer = outside ? ask(outside) : this.playback.answer<Answer>(question);
    if (outside) this.journal.append([question, answer]);
    if (!this.isOpen) this.opening.push([question, answer]);
    return answer;
  }

  interruptions(pause: Pause, nth: number): readonly Interruption[] {
    if (!this.outside) return this.playback.interruptions(pause, nth);
    const interruptions = this.options.interrupt(pause);
    for (const what of interruptions) this.journal.append(['at', pause, nth, what]);
    return interruptions;
  }

  private announceCaughtUp(): void {
    const { onCaughtUp } = this;
    this.onCaughtUp = undefined;
    onCaughtUp?.();
  }
}

function* joined(first: Iterable<Entry>, second: Iterable<Entry>): Generator<Entry, void> {
  yield* first;
  yield* second;
}
