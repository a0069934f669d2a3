import type { Outlook, ScreenLayout, ServerToOnlooker, SessionStatus } from '@hubbub/protocol';
import type { Socket } from 'socket.io';
import { type Frames, TEACHERS } from '../session/messages.ts';
import { FrameFeed } from './frame-feed.ts';

export type OnlookerSocket = Socket<Record<never, never>, ServerToOnlooker>;

interface Onlooker {
  /** Or `TEACHERS`, for a projector. */
  readonly seat: number;
  readonly feed: FrameFeed;
  told: string;
}

/** The pages that only watch a session: projectors, and the teacher's copies of students' screens. */
export class Onlookers {
  private readonly watching = new Map<OnlookerSocket, Onlooker>();

  constructor(
    private status: SessionStatus,
    private readonly needsKeyframe: (seat: number) => void,
  ) {}

  add(socket: OnlookerSocket, seat: number, layout: ScreenLayout): void {
    socket.emit('layout', layout);
    const feed = new FrameFeed(socket, { needsKeyframe: () => this.needsKeyframe(seat), lagChanged: () => {} });
    this.watching.set(socket, { seat, feed, told: '' });
    socket.once('disconnect', () => this.watching.delete(socket));
    this.tell(this.status);
  }

  show({ teachers, students, own, keyframes }: Frames): void {
    for (const { seat, feed } of this.watching.values()) {
      const part = own.get(seat);
      feed.offer(seat === TEACHERS ? teachers : part ? [...students, part] : students, keyframes.get(seat));
    }
  }

  tell(status: SessionStatus): void {
    this.status = status;
    const { phase, roster, hasPassword, settings } = status;
    for (const [socket, onlooker] of this.watching) {
      const hasGone = onlooker.seat !== TEACHERS && !roster.some(({ seat }) => seat === onlooker.seat);
      const isOver = hasGone || phase !== 'running';
      const { paused, locked } = settings;
      const outlook: Outlook = { isOver, joined: roster.length, paused, locked, hasPassword };
      const json = JSON.stringify(outlook);
      if (json !== onlooker.told) socket.emit('outlook', outlook);
      onlooker.told = json;
    }
  }
}
