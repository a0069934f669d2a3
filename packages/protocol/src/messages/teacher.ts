import type { AgentKind, Literal } from '../widgets.ts';
import type { FrameEvents, Reply, ScreenLayout } from './common.ts';

/** A teacher's socket gives this as its `auth`, beside the cookies that the browser adds. */
export interface TeacherHandshake {
  readonly protocol: number;
  readonly code: string;
  /** The secret in the address that `hubbub host` prints. */
  readonly secret?: string;
  /** Makes the socket an onlooker, which can ask for nothing: the projector, or a copy of this seat's screen. */
  readonly watch?: 'projector' | number;
}

/** The speed slider runs from minus this to plus this, and 0 is normal speed. */
export const MAX_SPEED = 100;

export interface SessionSettings {
  readonly speed: number;
  readonly viewUpdates: boolean;
  readonly updateMode: 'continuous' | 'ticks';
  readonly mirrorView: boolean;
  readonly mirrorPlots: boolean;
  /** No new student may join. */
  readonly locked: boolean;
  /** The model stands still, with its forever buttons down, and students' controls do nothing. */
  readonly paused: boolean;
  /** How long a seat waits for a student who has lost their connection. */
  readonly graceSeconds: number;
  /** The most seats. Lowering it removes nobody. */
  readonly sizeLimit: number;
}

/** In world coordinates. */
export interface MouseState {
  readonly x: number;
  readonly y: number;
  readonly down: boolean;
  readonly inside: boolean;
}

export type TeacherRequest =
  /** Runs a once button. For a forever button, `down` says whether it should be running. */
  | { readonly type: 'button'; readonly widget: number; readonly down: boolean }
  | { readonly type: 'set'; readonly widget: number; readonly value: Literal }
  | ({ readonly type: 'mouse' } & MouseState)
  | { readonly type: 'command'; readonly code: string; readonly agent: AgentKind }
  | { readonly type: 'halt' }
  | { readonly type: 'answer'; readonly dialog: number; readonly value: DialogAnswer }
  | { readonly type: 'settings'; readonly settings: Partial<SessionSettings> }
  | { readonly type: 'kick'; readonly seat: number; readonly block?: boolean }
  /** `block` is a `Block`'s id. */
  | { readonly type: 'unblock'; readonly block: number }
  /** Changes the name that people see. The model keeps the one that it knows. */
  | { readonly type: 'rename'; readonly seat: number; readonly name: string }
  /** The reply is a `SeatOffer`. */
  | { readonly type: 'hand-over'; readonly seat: number }
  /** An empty one removes it. */
  | { readonly type: 'password'; readonly password: string }
  /** Sets how many practice students there are. */
  | { readonly type: 'practice'; readonly count: number }
  /** Takes one from `localStudentsWanted`: the page has opened a window for it, or the teacher has declined. */
  | { readonly type: 'local-student' }
  | { readonly type: 'reset' }
  /** To everyone, or to one seat. */
  | { readonly type: 'broadcast'; readonly text: string; readonly seat?: number }
  | { readonly type: 'end' };

/**
 * `message` takes anything, `yes-or-no` a boolean, `one-of` a choice's index, and `input` text. The file dialogs take
 * the name of a file or folder in the session's folder, or false for Cancel.
 */
export type DialogAnswer = string | number | boolean;

/** A question that the model is waiting on. Halt withdraws it. */
export interface OpenDialog {
  readonly id: number;
  readonly kind: 'message' | 'yes-or-no' | 'one-of' | 'input' | 'file' | 'new-file' | 'directory';
  readonly message: string;
  /** Empty except for `one-of`. */
  readonly choices: readonly string[];
  /** The text that an `input` starts with. */
  readonly initial?: string;
}

/** A code that moves a seat to the device on which it is typed. It works once. */
export interface SeatOffer {
  readonly seatCode: string;
  readonly minutes: number;
}

export interface Block {
  readonly id: number;
  readonly name: string;
}

export interface RosterEntry {
  readonly seat: number;
  readonly name: string;
  /** The name that the model knows, if the teacher has renamed the student. */
  readonly modelName?: string;
  /** A `SeatOffer` for this seat has yet to be used. */
  readonly offered?: boolean;
  /** `waiting` is for `hubnet-reset`. `lagging` is connected, but too slow for every frame. `idle` has sent nothing for a minute. */
  readonly status: 'waiting' | 'connected' | 'idle' | 'lagging' | 'away';
}

/** A line of the control center's event log. */
export interface LogEntry {
  readonly id: number;
  /** Milliseconds since 1970. */
  readonly time: number;
  readonly kind: 'join' | 'leave' | 'away' | 'back' | 'broadcast' | 'reset' | 'error' | 'session';
  readonly text: string;
}

/** A line of the Command Center. `output` holds its own line ends, since `type` prints none. */
export interface ConsoleEntry {
  readonly kind: 'command' | 'output' | 'error';
  readonly text: string;
}

export interface RuntimeFault {
  readonly id: number;
  readonly message: string;
  /** What was running, in words: a button's name, `startup` or `Command Center`. */
  readonly source: string;
  /** The button that it stopped. */
  readonly widget?: number;
  /** In the model's code, from 1, and that line's text. */
  readonly line?: number;
  readonly lineText?: string;
  /** Who was running what, innermost first. */
  readonly trace: readonly string[];
}

/** Sent whole on connecting, and then as the fields that changed. */
export interface SessionStatus {
  /** `failed`: the session's process died, and `failure` says why. */
  readonly phase: 'running' | 'put-away' | 'ended' | 'failed';
  readonly failure: string;
  /** Whether the model has run `hubnet-reset`, so that students can play. */
  readonly listening: boolean;
  readonly settings: SessionSettings;
  readonly roster: readonly RosterEntry[];
  readonly hasPassword: boolean;
  /** Stands in for the password, for the teacher's local students, until the server restarts. */
  readonly localPassword?: string;
  readonly blocks: readonly Block[];
  readonly practiceStudents: number;
  /** How many of the model's `__hubnet-create-client` calls no page has answered. */
  readonly localStudentsWanted: number;
  readonly dialog: OpenDialog | null;
  /** The latest runtime error. A page shows it until the teacher dismisses that `id`. */
  readonly fault: RuntimeFault | null;
}

export interface TeacherWelcome extends ScreenLayout {
  readonly code: string;
  /** Markdown. */
  readonly info: string;
  /** False for a model with no client interface. */
  readonly isActivity: boolean;
  readonly status: SessionStatus;
  readonly log: readonly LogEntry[];
  readonly console: readonly ConsoleEntry[];
}

/** All that an onlooker is told besides frames. It names nobody. */
export interface Outlook {
  /** The class has stopped, or the watched seat has gone. */
  readonly isOver: boolean;
  readonly joined: number;
  readonly paused: boolean;
  readonly locked: boolean;
  readonly hasPassword: boolean;
}

export interface ServerToOnlooker extends FrameEvents {
  layout: (layout: ScreenLayout) => void;
  outlook: (outlook: Outlook) => void;
}

/** How much of the event log and the Command Center both ends keep. */
export const HISTORY_LENGTH = 500;

/** A file in the session's folder. `name` has `/` between folders. */
export interface SessionFile {
  readonly name: string;
  readonly bytes: number;
}

/** A piece of a file. An `offset` of 0 starts the file afresh, and `last` puts it in the session's folder. */
export interface UploadChunk {
  readonly name: string;
  readonly offset: number;
  readonly bytes: Uint8Array;
  readonly last: boolean;
}

export interface TeacherToServer {
  request: (request: TeacherRequest, reply: (reply: Reply) => void) => void;
  upload: (chunk: UploadChunk, reply: (reply: Reply) => void) => void;
  files: (reply: (reply: Reply<{ files: readonly SessionFile[] }>) => void) => void;
  download: (name: string, reply: (reply: Reply<{ bytes: ArrayBuffer | Uint8Array }>) => void) => void;
}

export interface ServerToTeacher extends FrameEvents {
  welcome: (welcome: TeacherWelcome) => void;
  status: (change: Partial<SessionStatus>) => void;
  log: (entry: LogEntry) => void;
  beep: () => void;
  console: (entries: readonly ConsoleEntry[]) => void;
}
