// What the gateway and a session's engine thread say to each other, through the session's process.
import { dirname, join } from 'node:path';
import type { Model } from '@hubbub/lang';
import type {
  ConsoleEntry,
  Notice,
  OpenDialog,
  RuntimeFault,
  SessionSettings,
  TeacherRequest,
  WorldDimensions,
} from '@hubbub/protocol';
import type { Past, StoredCheckpoint } from './journal/checkpoint.ts';
import type { JournalChunk, SeatEvent } from './journal/format.ts';

/** Stands for the control centers where a seat's number is expected. */
export const TEACHERS = 0;

/** The first message that a session's process gets. */
export interface EngineOptions {
  readonly model: Model;
  /** The session's own folder, and the model's file in it. */
  readonly folder: string;
  readonly mainPath: string;
  readonly settings: SessionSettings;
  /** For a session that has run before. */
  readonly past?: Past;
  /** Whether to halt what was running where the past ends. */
  readonly halted?: boolean;
}

/** The folder that a session's model is confined to: the one that holds its file. */
export function modelFolder({ folder, mainPath }: Pick<EngineOptions, 'folder' | 'mainPath'>): string {
  return join(folder, dirname(mainPath));
}

/** The requests that the gateway does not settle by itself. */
export type EngineRequest = Extract<
  TeacherRequest,
  { type: 'button' | 'set' | 'mouse' | 'command' | 'halt' | 'answer' | 'settings' | 'reset' }
>;

export type ToEngine =
  | { readonly type: 'student'; readonly event: SeatEvent }
  /** `id` comes back in `done`, after the frame that shows the outcome. */
  | { readonly type: 'request'; readonly id: number; readonly request: EngineRequest }
  | { readonly type: 'keyframe'; readonly seat: number }
  /** Store the rest of the journal, and exit. What is running is halted, unless the session is kept for later. */
  | { readonly type: 'stop'; readonly isKept: boolean };

/** A frame in pieces, to be joined. A piece that several frames share crosses between processes once. */
export type FrameParts = readonly Uint8Array[];

/** One moment's frames for every screen. A keyframe stands in for that moment's ordinary frame. */
export interface Frames {
  readonly teachers: FrameParts;
  /** For every student, followed by that seat's `own` part. */
  readonly students: FrameParts;
  readonly own: ReadonlyMap<number, Uint8Array>;
  /** By seat, or `TEACHERS`. */
  readonly keyframes: ReadonlyMap<number, FrameParts>;
  readonly ticks: number | null;
}

export type FromEngine =
  /** The past has been played. The model has had the students' acts up to this position in the `events` table. */
  | { readonly type: 'opened'; readonly position: number }
  /** The session cannot go on. `message` is for the teacher. */
  | { readonly type: 'failed'; readonly message: string; readonly detail?: string }
  | { readonly type: 'frames'; readonly frames: Frames }
  | { readonly type: 'done'; readonly id: number; readonly accepted: boolean }
  | { readonly type: 'journal'; readonly chunk: JournalChunk }
  | { readonly type: 'checkpoint'; readonly checkpoint: StoredCheckpoint }
  | { readonly type: 'console'; readonly entries: readonly ConsoleEntry[] }
  | { readonly type: 'dialog'; readonly dialog: OpenDialog | null }
  | { readonly type: 'fault'; readonly fault: RuntimeFault }
  | { readonly type: 'reset' }
  | { readonly type: 'beep' }
  | { readonly type: 'local-student-wanted' }
  /** The model changed something that the gateway checks or shows. */
  | { readonly type: 'world'; readonly dimensions: WorldDimensions }
  | { readonly type: 'mirroring'; readonly mirrorView: boolean; readonly mirrorPlots: boolean }
  | { readonly type: 'kicked'; readonly seat: number }
  | { readonly type: 'notice'; readonly seat: number; readonly kind: Notice['kind']; readonly text: string }
  | { readonly type: 'clear-notices'; readonly seat: number };
