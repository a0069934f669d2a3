import type { Literal } from '../widgets.ts';
import type { FrameEvents, Reply, ScreenLayout } from './common.ts';

/** The tags of a press and a release in the view. Each goes with `[x, y]` in world coordinates. */
export const VIEW_TAG = 'View';
export const MOUSE_UP_TAG = 'Mouse Up';

export interface JoinRequest {
  readonly protocol: number;
  readonly code: string;
  /** A secret that the page made up. Whoever has it has the seat, so sending a join twice seats a student once. */
  readonly token: string;
  /** Absent to return to the token's seat and never take a new one. */
  readonly name?: string;
  /** Refuses with `seat-in-use` where it would otherwise take the seat over from another page. */
  readonly onlyIfAway?: boolean;
  /** Needed for a new seat, if the class has one. */
  readonly password?: string;
  /** From the teacher. It moves an existing seat to `token`, whatever the name. */
  readonly seatCode?: string;
  /** A random id that the browser keeps, so that a block outlasts a change of name. */
  readonly device?: string;
  /** A random id for this page's stay, and a count of its joins, so that a join that was held up displaces no later one. */
  readonly page?: string;
  readonly attempt?: number;
  /** The page is reconnecting by itself. It is refused with `replaced` if another has had the seat meanwhile. */
  readonly reconnecting?: boolean;
}

export interface Welcome extends ScreenLayout {
  readonly code: string;
  /** Trimmed and normalised, or as the teacher has changed it. */
  readonly name: string;
  /** The seat's number in its session. A different one means that the page's unsent inputs are void. */
  readonly seat: number;
  /** The highest sequence number that the server has had from this seat. */
  readonly lastSequence: number;
  /** False until the model has run `hubnet-reset`. */
  readonly entered: boolean;
  readonly paused: boolean;
  /** The seat's latest messages, and any dialog that came while it was away. */
  readonly notices: readonly Notice[];
}

export interface StudentInput {
  /** Counts up from 1 for each seat. The server acts on each number once. */
  readonly sequence: number;
  readonly tag: string;
  readonly value: Literal;
}

/** Words for one student. A `dialog` asks to be dismissed; a `message` joins the list of messages. */
export interface Notice {
  /** Counts up for each seat. */
  readonly id: number;
  readonly kind: 'message' | 'dialog';
  readonly from: 'teacher' | 'model';
  readonly text: string;
}

/**
 * `replaced`: another tab took the seat over. `moved`: the teacher handed it to another device.
 * `timed-out`: the student was away past the grace period. `put-away`: the seat is kept for another day.
 */
export type CloseReason = 'left' | 'removed' | 'replaced' | 'moved' | 'timed-out' | 'put-away' | 'ended';

export interface StudentToServer {
  join: (request: JoinRequest, reply: (reply: Reply<Welcome>) => void) => void;
  /** An `ok` comes only once the input is stored. */
  input: (input: StudentInput, reply: (reply: Reply) => void) => void;
  leave: (reply: (reply: Reply) => void) => void;
}

export interface ServerToStudent extends FrameEvents {
  /** The model has been told of this student, who was waiting for `hubnet-reset`. */
  entered: () => void;
  notice: (notice: Notice) => void;
  paused: (paused: boolean) => void;
  renamed: (name: string) => void;
  clearNotices: () => void;
  closed: (reason: CloseReason) => void;
}
