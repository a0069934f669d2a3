import type { Literal } from '@hubbub/protocol';
import type { Images } from './drawing/images.ts';
import type { FileSystem } from './files/file-system.ts';

/** Something that a student did. The engine keeps the object, and hands it back in a `fetched` notice. */
export type StudentEvent =
  | { readonly kind: 'enter'; readonly student: string }
  | { readonly kind: 'exit'; readonly student: string }
  | { readonly kind: 'message'; readonly student: string; readonly tag: string; readonly value: Literal };

/** Something that the model did to the class. What lasts on a student's screen is read from `Student` instead. */
export type HubNetNotice =
  /** `hubnet-reset` ran. Everyone in `dropped` has left the roster, and stays out until they enter again. */
  | { readonly kind: 'reset'; readonly dropped: readonly string[] }
  /** The student has left the roster, and their exit is queued. */
  | { readonly kind: 'kicked'; readonly student: string }
  | { readonly kind: 'fetched'; readonly event: StudentEvent }
  /** A value that differs from the last one sent to that student under that tag. */
  | { readonly kind: 'sent'; readonly student: string; readonly tag: string; readonly value: Literal }
  /** A dialog to show once. The model does not wait for it. */
  | { readonly kind: 'alert'; readonly student: string; readonly text: string }
  /** `__hubnet-create-client` asks for a student on the teacher's own machine. */
  | { readonly kind: 'local-student-wanted' };

/** The teacher's pointer, in world coordinates. Outside the view it keeps its last place. */
export interface Mouse {
  readonly x: number;
  readonly y: number;
  readonly down: boolean;
  readonly inside: boolean;
}

export interface DateReading {
  /** Milliseconds since 1970 began in UTC. */
  readonly epochMs: number;
  /** How far local time is ahead of UTC. */
  readonly utcOffsetMinutes: number;
}

/** A question for the teacher. `DialogAnswers` has the answer to each kind. */
export type Dialog =
  | { readonly kind: 'message'; readonly text: string }
  | { readonly kind: 'yes-or-no'; readonly text: string }
  | { readonly kind: 'input'; readonly text: string; readonly initial: string }
  | { readonly kind: 'one-of'; readonly text: string; readonly choices: readonly string[] }
  | { readonly kind: 'file' }
  | { readonly kind: 'new-file' }
  | { readonly kind: 'directory' };

export interface DialogAnswers {
  readonly message: null;
  readonly 'yes-or-no': boolean;
  readonly input: string;
  /** An index into `choices`. */
  readonly 'one-of': number;
  /** A path, or false when the dialog was cancelled. */
  readonly file: string | false;
  readonly 'new-file': string | false;
  readonly directory: string | false;
}

export type DialogAnswer = DialogAnswers[Dialog['kind']];

/**
 * The engine's one door to the outside. Every answer is plain data, so a host that repeats recorded answers in order
 * repeats the run. A method may block, and may throw `Halt` to stop the running code.
 */
export interface Host {
  /** Milliseconds on a clock that never goes back. */
  now(): number;
  date(): DateReading;
  /** A whole number that fits in 32 signed bits. */
  newSeed(): number;
  /** Returns once `now` has moved on by this much. */
  wait(milliseconds: number): void;
  /** Called whenever running code has used up its budget of steps, so at the same points in every run. */
  poll(): void;
  /** The model wants its view shown. This is the place to hold it to its frame rate. */
  display(reason: 'tick' | 'display'): void;

  /**
   * Hands over what students have done since the last call, oldest first. Between jobs, `HubNet.deliver` does the
   * same. `idle` is true when `hubnet-message-waiting?` found its queue empty: activities take their pace from a
   * pause there, so a live host waits a little for an event.
   */
  studentEvents(idle: boolean): readonly StudentEvent[];
  hubnetNotice(notice: HubNetNotice): void;

  mouse(): Mouse;
  /** Waits for the answer that `DialogAnswers` gives for this kind of dialog. */
  ask(dialog: Dialog): DialogAnswer;
  /**
   * Text with its own line ends. `output-area` text is also kept in `Output`; when the model has no output area,
   * its `output-` primitives print to the Command Center.
   */
  print(text: string, place: 'command-center' | 'output-area'): void;
  beep(): void;

  readonly files: FileSystem;
  readonly images: Images;
}
