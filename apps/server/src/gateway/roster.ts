import {
  type CloseReason,
  type JoinRequest,
  normalizeClassCode,
  type Refusal,
  type Reply,
  refusal,
  type SeatOffer,
} from '@hubbub/protocol';
import { newClassCode } from '../classes/codes.ts';
import { sha256 } from '../secrets.ts';
import type { Door, Farewell } from './door.ts';
import { FrameFeed } from './frame-feed.ts';
import { cleanName, nameKey } from './names.ts';
import { type Presence, Seat, type StudentSocket } from './seat.ts';

/** `details`: its name, token or offer has changed, which the model never hears of. */
export type SeatChange =
  | { readonly type: 'join' | 'away' | 'back' | 'lag' | 'keyframe' | 'details' }
  | { readonly type: 'leave'; readonly reason: CloseReason };

type Seating = Reply<{ seat: Seat }>;

const OFFER_MINUTES = 10;
const NAME_TAKEN = refusal('name-taken', 'Someone in this class has that name. Choose another.');
const FAREWELLS: Readonly<Record<Farewell, Refusal>> = {
  removed: refusal('removed', 'You were removed from the class.'),
  moved: refusal('moved', 'Your seat was moved to another device.'),
};

/** One class's seats, and the rules for taking, keeping and losing one. */
export class Roster {
  /** The seats that are not gone, by number. */
  readonly seats = new Map<number, Seat>();
  /** The highest number that a seat has had. */
  seatCount = 0;
  private readonly byToken = new Map<string, Seat>();
  private readonly byName = new Map<string, Seat>();

  constructor(
    private graceMs: number,
    private readonly door: Door,
    private readonly onChange: (seat: Seat, change: SeatChange) => void,
  ) {}

  /** Gives the socket its token's seat, the seat that its seat code names, or else a new one. */
  join(socket: StudentSocket, request: JoinRequest, isPractice = false): Seating {
    const tokenHash = sha256(request.token);
    const held = this.byToken.get(tokenHash);
    if (held) return this.resume(held, socket, request);
    const farewell = this.door.farewellFor(tokenHash);
    if (farewell && (request.reconnecting || request.name === undefined)) return FAREWELLS[farewell];
    const deviceHash = request.device === undefined ? undefined : sha256(request.device);
    if (request.seatCode !== undefined) return this.move(socket, request, deviceHash);
    if (request.name === undefined) return refusal('no-seat', 'Your place in this class has gone. Join again.');
    const cleaned = cleanName(request.name);
    if (!cleaned.ok) return cleaned;
    const { name } = cleaned;
    const newcomer = { name, password: request.password, deviceHash, isInvited: isPractice };
    const refused = this.door.check(newcomer, this.seats.size);
    if (refused) return refused;
    if (this.byName.has(nameKey(name))) return NAME_TAKEN;
    const seat = new Seat(++this.seatCount, name, tokenHash);
    seat.details = { deviceHash, isPractice: isPractice || undefined };
    this.list(seat);
    this.onChange(seat, { type: 'join' });
    this.connect(seat, socket, request);
    return { ok: true, seat };
  }

  /** Takes back a seat from before a restart. It is away, with a whole grace period, and nobody is told. */
  restore(seat: Seat, extraGraceMs = 0): void {
    this.seatCount = Math.max(this.seatCount, seat.number);
    this.list(seat);
    this.awaitReturn(seat, performance.now() + extraGraceMs);
  }

  /** Gives a restored practice seat a new page, since it has none that could come back. */
  occupy(seat: Seat, socket: StudentSocket): void {
    this.connect(seat, socket, {});
    this.onChange(seat, { type: 'back' });
  }

  /** The seat's socket has closed. */
  setAway(seat: Seat): void {
    this.awaitReturn(seat, performance.now());
    this.onChange(seat, { type: 'away' });
  }

  /** It applies to the seats that are away already, too. */
  setGrace(graceMs: number): void {
    if (graceMs === this.graceMs) return;
    this.graceMs = graceMs;
    for (const seat of this.seats.values()) this.reconsider(seat);
  }

  rename(seat: Seat, typed: string): Reply {
    const cleaned = cleanName(typed);
    if (!cleaned.ok) return cleaned;
    if ((this.byName.get(nameKey(cleaned.name)) ?? seat) !== seat) return NAME_TAKEN;
    this.unlist(seat);
    seat.details = { ...seat.details, alias: cleaned.name === seat.name ? undefined : cleaned.name };
    this.list(seat);
    seat.socket?.emit('renamed', seat.shownName);
    this.onChange(seat, { type: 'details' });
    return { ok: true };
  }

  /** The seat outlasts its grace period while the offer stands. A new offer withdraws the last. */
  offer(seat: Seat): SeatOffer {
    seat.offer = { seatCode: newClassCode(), expiresAt: performance.now() + OFFER_MINUTES * 60_000 };
    this.reconsider(seat);
    this.onChange(seat, { type: 'details' });
    return { seatCode: seat.offer.seatCode, minutes: OFFER_MINUTES };
  }

  release(seat: Seat, reason: CloseReason): void {
    if (!this.seats.delete(seat.number)) return;
    this.unlist(seat);
    if (reason === 'removed') this.door.noteFarewell(seat.tokenHash, reason);
    seat.socket?.emit('closed', reason);
    this.setPresence(seat, { state: 'gone' });
    this.onChange(seat, { type: 'leave', reason });
  }

  /** Lets go of every socket and timer, and tells nobody: the server is stopping, but the seats have not ended. */
  abandon(): void {
    for (const seat of this.seats.values()) this.setPresence(seat, { state: 'gone' });
    this.seats.clear();
  }

  private resume(seat: Seat, socket: StudentSocket, request: JoinRequest): Seating {
    const previous = seat.socket;
    if (previous === socket) return { ok: true, seat };
    if (seat.isStale(request)) return refusal('replaced', 'You are in this class in another tab.');
    if (previous && !seat.wasLastHeldBy(request.page)) {
      if (request.onlyIfAway) return refusal('seat-in-use', 'You are in this class in another tab.');
      previous.emit('closed', 'replaced');
    }
    this.connect(seat, socket, request);
    if (!previous) this.onChange(seat, { type: 'back' });
    return { ok: true, seat };
  }

  private move(socket: StudentSocket, request: JoinRequest, deviceHash: string | undefined): Seating {
    const seatCode = normalizeClassCode(request.seatCode ?? '');
    const now = performance.now();
    const seat = [...this.seats.values()].find(({ offer }) => offer?.seatCode === seatCode && now < offer.expiresAt);
    if (!seat) return refusal('bad-seat-code', 'That seat code does not work. Check it, or ask for a new one.');
    seat.socket?.emit('closed', 'moved');
    this.door.noteFarewell(seat.tokenHash, 'moved');
    this.unlist(seat);
    seat.tokenHash = sha256(request.token);
    seat.details = { alias: seat.details.alias, deviceHash };
    seat.offer = undefined;
    this.list(seat);
    this.connect(seat, socket, request);
    this.onChange(seat, { type: 'details' });
    this.onChange(seat, { type: 'back' });
    return { ok: true, seat };
  }

  private list(seat: Seat): void {
    this.seats.set(seat.number, seat);
    this.byToken.set(seat.tokenHash, seat);
    for (const key of seat.nameKeys) this.byName.set(key, seat);
  }

  private unlist(seat: Seat): void {
    this.byToken.delete(seat.tokenHash);
    for (const key of seat.nameKeys) this.byName.delete(key);
  }

  private reconsider(seat: Seat): void {
    if (seat.presence.state === 'away') this.awaitReturn(seat, seat.presence.since);
  }

  private awaitReturn(seat: Seat, since: number): void {
    const deadline = Math.max(since + this.graceMs, seat.offer?.expiresAt ?? 0);
    const expiry = setTimeout(() => this.release(seat, 'timed-out'), Math.max(0, deadline - performance.now()));
    this.setPresence(seat, { state: 'away', since, expiry });
  }

  private connect(seat: Seat, socket: StudentSocket, request: Partial<JoinRequest>): void {
    const feed = new FrameFeed(socket, {
      needsKeyframe: () => this.onChange(seat, { type: 'keyframe' }),
      lagChanged: () => this.onChange(seat, { type: 'lag' }),
    });
    // What a page shows from before a restart would otherwise be there twice.
    if (seat.connectedAt === 0) socket.emit('clearNotices');
    seat.noteJoin(request);
    this.setPresence(seat, { state: 'connected', socket, feed });
  }

  private setPresence(seat: Seat, presence: Presence): void {
    if (seat.presence.state === 'away') clearTimeout(seat.presence.expiry);
    if (seat.presence.state === 'connected') seat.presence.feed.discardHeld();
    seat.presence = presence;
  }
}
