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
}

export interface Welcome extends ScreenLayout {
  readonly code: string;
  /** As the model sees it: trimmed and normalised. */
  readonly name: string;
  /** The seat's number in its session. A different one means that the page's unsent inputs are void. */
  readonly seat: number;
  /** The highest sequence number that the server has had from this seat. */
  readonly lastSequence: number;
  /** False until the model has run `hubnet-reset`. */
  readonly entered: boolean;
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

/** `replaced`: another page took the seat over. `timed-out`: the student was away past the grace period. */
export type CloseReason = 'left' | 'removed' | 'replaced' | 'timed-out' | 'ended';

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
  clearNotices: () => void;
  closed: (reason: CloseReason) => void;
}
