import type { CloseReason, Notice, Refusal } from '@hubbub/protocol';
import type { Screen } from './screen.ts';

export interface StudentState {
  /**
   * `form`: ask for a name. `resuming`: returning to a remembered seat. `joining`: a join is on its way.
   * `waiting`: seated, but the model is not ready for students. `closed`: see `closeReason`; `join` works again.
   */
  readonly phase: 'form' | 'resuming' | 'joining' | 'waiting' | 'playing' | 'closed';
  /** False while the network is down. Inputs made meanwhile are sent when it is back. */
  readonly online: boolean;
  /** The teacher has paused the class, and inputs are not taken. */
  readonly paused: boolean;
  readonly code: string;
  /** On the form, the name that this browser last used in this class, if any. */
  readonly name: string;
  /** Why the last join failed, or the last input was not taken. */
  readonly refusal: Refusal | null;
  readonly closeReason: CloseReason | null;
  /** Present once seated. */
  readonly screen: Screen | null;
  /** Oldest first. */
  readonly notices: readonly Notice[];
}

export function initialState(code: string): StudentState {
  return {
    phase: 'form',
    online: true,
    paused: false,
    code,
    name: '',
    refusal: null,
    closeReason: null,
    screen: null,
    notices: [],
  };
}
