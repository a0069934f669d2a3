import type { Widget } from '../widgets.ts';

/** Grows when a page built for an older protocol could no longer work. The server tells such a page to reload. */
export const PROTOCOL_VERSION = 1;

export const STUDENT_NAMESPACE = '/student';
export const TEACHER_NAMESPACE = '/teacher';

/** Lengths are in UTF-16 code units, as an input's `maxLength` counts them. */
export const LIMITS = {
  nameLength: 40,
  passwordLength: 100,
  /** The longest grace period: a day. */
  graceSeconds: 86_400,
  practiceStudents: 100,
  tagLength: 1000,
  textLength: 10_000,
  commandLength: 50_000,
  /** A student's sustained rate, and how many inputs may come at once, as they do after a reconnection. */
  inputsPerSecond: 40,
  inputBurst: 200,
  studentsPerSession: 1000,
  uploadChunkBytes: 192 * 1024,
  uploadBytes: 25 * 1024 * 1024,
  /** A larger message closes its socket. */
  messageBytes: 512 * 1024,
} as const;

export type RefusalReason =
  | 'malformed'
  | 'outdated'
  | 'no-such-class'
  | 'not-allowed'
  | 'bad-name'
  | 'name-taken'
  | 'locked'
  | 'full'
  | 'no-seat'
  /** The seat was taken away while its student was not there to be told. */
  | 'removed'
  | 'seat-in-use'
  /** Another tab has taken the seat since this page last held it. */
  | 'replaced'
  /** The teacher has handed the seat to another device. */
  | 'moved'
  /** The class has a password, and it was missing or wrong. */
  | 'password'
  | 'bad-seat-code'
  | 'paused'
  /** The class is not running, but its seats are kept. */
  | 'put-away'
  | 'bad-input'
  | 'too-fast'
  /** The server could not do it just now. */
  | 'unavailable';

export interface Refusal {
  readonly ok: false;
  readonly reason: RefusalReason;
  /** A plain sentence that a page can show as it is. */
  readonly message: string;
}

/** The answer to every request. */
export type Reply<Result = unknown> = ({ readonly ok: true } & Result) | Refusal;

export function refusal(reason: RefusalReason, message: string): Refusal {
  return { ok: false, reason, message };
}

/** What a page lays out. Frames and requests name a widget by its index in `widgets`. */
export interface ScreenLayout {
  readonly title: string;
  readonly widgets: readonly Widget[];
}

/** What the gateway sends to both kinds of page. */
export interface FrameEvents {
  /** A frame for the page's `Mirror`. The name is short because it travels with each one. */
  f: (frame: ArrayBuffer | Uint8Array) => void;
  /** A small frame in Base64, in place of `f`. Only for a socket whose `auth` has `textFrames: true`. */
  t: (frame: string) => void;
  /** The page answers at once, which tells the gateway that the frames before this have arrived. */
  sync: (done: () => void) => void;
}
