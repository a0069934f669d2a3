import { type CloseReason, type JoinRequest, LIMITS, type Reply, refusal } from '@hubbub/protocol';
import { sha256 } from '../secrets.ts';
import { FrameFeed } from './frame-feed.ts';
import { cleanName, nameKey } from './names.ts';
import { type Presence, Seat, type StudentSocket } from './seat.ts';

export type SeatChange =
  | { readonly type: 'join' | 'away' | 'back' | 'lag' | 'keyframe' }
  | { readonly type: 'leave'; readonly reason: CloseReason };

/** One class's seats, and the rules for taking, keeping and losing one. */
export class Roster {
  /** The seats that are not gone, by number. */
  readonly seats = new Map<number, Seat>();
  locked = false;
  private readonly byToken = new Map<string, Seat>();
  private readonly byName = new Map<string, Seat>();
  private readonly blockedNames = new Set<string>();
  /** The tokens of seats that were removed while away. Such a page must be told, and not slip back in by itself. */
  private readonly untold = new Set<string>();
  private seatCount = 0;

  constructor(
    private readonly graceMs: number,
    private readonly onChange: (seat: Seat, change: SeatChange) => void,
  ) {}

  /** Gives the socket its token's seat, or else a new one. */
  join(socket: StudentSocket, request: JoinRequest): Reply<{ seat: Seat }> {
    const tokenHash = sha256(request.token);
    const held = this.byToken.get(tokenHash);
    if (held) return this.resume(held, socket, request.onlyIfAway === true);
    if (this.untold.delete(tokenHash)) return refusal('removed', 'You were removed from the class.');
    if (request.name === undefined) return refusal('no-seat', 'Your place in this class has gone. Join again.');
    const cleaned = cleanName(request.name);
    if (!cleaned.ok) return cleaned;
    const key = nameKey(cleaned.name);
    if (this.blockedNames.has(key)) return refusal('not-allowed', 'You cannot join this class. Ask your teacher.');
    if (this.locked) return refusal('locked', 'This class is locked. Ask your teacher to unlock it.');
    if (this.byName.has(key)) return refusal('name-taken', 'Someone in this class has that name. Choose another.');
    if (this.seats.size >= LIMITS.studentsPerSession) return refusal('full', 'This class is full.');
    const seat = new Seat(++this.seatCount, cleaned.name, tokenHash);
    this.seats.set(seat.number, seat);
    this.byToken.set(tokenHash, seat);
    this.byName.set(key, seat);
    this.onChange(seat, { type: 'join' });
    this.connect(seat, socket);
    return { ok: true, seat };
  }

  /** The seat's socket has closed. */
  setAway(seat: Seat): void {
    const expiry = setTimeout(() => this.release(seat, 'timed-out'), this.graceMs);
    this.setPresence(seat, { state: 'away', expiry });
    this.onChange(seat, { type: 'away' });
  }

  release(seat: Seat, reason: CloseReason): void {
    if (!this.seats.delete(seat.number)) return;
    this.byToken.delete(seat.tokenHash);
    this.byName.delete(nameKey(seat.name));
    if (reason === 'removed' && !seat.socket) this.untold.add(seat.tokenHash);
    seat.socket?.emit('closed', reason);
    this.setPresence(seat, { state: 'gone' });
    this.onChange(seat, { type: 'leave', reason });
  }

  block(seat: Seat): void {
    this.blockedNames.add(nameKey(seat.name));
  }

  /** Lets go of every socket and timer, and tells nobody: the server is stopping, but the seats have not ended. */
  abandon(): void {
    for (const seat of this.seats.values()) this.setPresence(seat, { state: 'gone' });
    this.seats.clear();
  }

  private resume(seat: Seat, socket: StudentSocket, onlyIfAway: boolean): Reply<{ seat: Seat }> {
    const previous = seat.socket;
    if (previous === socket) return { ok: true, seat };
    if (previous && onlyIfAway) return refusal('seat-in-use', 'You are in this class in another tab.');
    previous?.emit('closed', 'replaced');
    this.connect(seat, socket);
    if (!previous) this.onChange(seat, { type: 'back' });
    return { ok: true, seat };
  }

  private connect(seat: Seat, socket: StudentSocket): void {
    const feed = new FrameFeed(socket, {
      needsKeyframe: () => this.onChange(seat, { type: 'keyframe' }),
      lagChanged: () => this.onChange(seat, { type: 'lag' }),
    });
    this.setPresence(seat, { state: 'connected', socket, feed });
  }

  private setPresence(seat: Seat, presence: Presence): void {
    if (seat.presence.state === 'away') clearTimeout(seat.presence.expiry);
    seat.presence = presence;
  }
}
