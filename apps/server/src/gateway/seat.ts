import {
  type JoinRequest,
  LIMITS,
  type Notice,
  type Refusal,
  type ServerToStudent,
  type StudentToServer,
} from '@hubbub/protocol';
import type { Socket } from 'socket.io';
import type { FrameFeed } from './frame-feed.ts';
import { nameKey } from './names.ts';
import { RateLimit } from './rate-limit.ts';

/** All that a seat needs of a socket, so that a practice student can do without one. */
export type StudentSocket = Pick<Socket<StudentToServer, ServerToStudent>, 'emit'>;

export type Presence =
  | { readonly state: 'connected'; readonly socket: StudentSocket; readonly feed: FrameFeed }
  | { readonly state: 'away'; readonly since: number; readonly expiry: NodeJS.Timeout }
  | { readonly state: 'gone' };

/** What a seat's row keeps besides its name and token. */
export type SeatDetails = {
  /** The name that the teacher gave. */
  readonly alias?: string;
  readonly deviceHash?: string;
  readonly isPractice?: boolean;
};

const NOTICES_KEPT = 50;
const PAGES_KEPT = 20;

/** A student's place in a class. The model sees one enter and one exit for it, however many sockets come and go. */
export class Seat {
  presence: Presence = { state: 'gone' };
  details: SeatDetails = {};
  /** The latest pages to hold the seat, the last one last, each with the `attempt` of its last join. */
  private readonly pages = new Map<string | undefined, number>();
  /** The teacher's standing offer to move the seat to another device. */
  offer: { readonly seatCode: string; readonly expiresAt: number } | undefined;
  /** By `performance.now()`: when a socket last took the seat, and when its student last did anything. */
  connectedAt = 0;
  activeAt = performance.now();
  readonly rate = new RateLimit(LIMITS.inputsPerSecond, LIMITS.inputBurst);
  /** The highest sequence number that has been taken or refused. */
  lastSequence = 0;
  /** Inputs that the database has yet to commit. */
  uncommitted = 0;
  /** Repeats that are waiting for the same. */
  repeats = 0;
  private readonly refused = new Map<number, Refusal>();
  private notices: Notice[] = [];
  private noticeCount = 0;
  private lastSent = 0;
  private lastCleared = 0;

  constructor(
    readonly number: number,
    /** As the model knows it. It never changes. */
    readonly name: string,
    public tokenHash: string,
    readonly joinedAt = new Date(),
  ) {}

  /** For a seat from before a restart. Its page ignores a notice whose id is no higher than one that it has had. */
  restore(lastSequence: number, details: SeatDetails): void {
    this.lastSequence = lastSequence;
    this.details = details;
    this.noticeCount = Date.now();
  }

  get shownName(): string {
    return this.details.alias ?? this.name;
  }

  /** The names that no other seat may have. */
  get nameKeys(): string[] {
    return [nameKey(this.name), nameKey(this.shownName)];
  }

  noteJoin({ page, attempt = 0 }: Partial<JoinRequest>): void {
    this.connectedAt = performance.now();
    this.pages.delete(page);
    this.pages.set(page, attempt);
    const [oldest] = this.pages.keys();
    if (this.pages.size > PAGES_KEPT) this.pages.delete(oldest);
  }

  wasLastHeldBy(page: string | undefined): boolean {
    return page !== undefined && [...this.pages.keys()].at(-1) === page;
  }

  /**
   * True for a join that a later one has overtaken, and for a tab that slept through a takeover: it must not take the
   * seat back by itself, and its inputs' numbers have been used since.
   */
  isStale({ page, attempt = 0, reconnecting }: JoinRequest): boolean {
    if (page !== undefined && attempt <= (this.pages.get(page) ?? -1)) return true;
    return reconnecting === true && this.pages.size > 0 && !this.wasLastHeldBy(page);
  }

  /** Remembers a refusal, so that a repeat of the input gets the same answer. */
  refuse(sequence: number, refusal: Refusal): Refusal {
    this.refused.set(sequence, refusal);
    const [oldest] = this.refused.keys();
    if (this.refused.size > LIMITS.inputBurst) this.refused.delete(oldest);
    return refusal;
  }

  refusalOf(sequence: number): Refusal | undefined {
    return this.refused.get(sequence);
  }

  get socket(): StudentSocket | undefined {
    return this.presence.state === 'connected' ? this.presence.socket : undefined;
  }

  /** A message is kept, for the page after a reload. A dialog is kept only until a page has been sent it. */
  notify(words: Omit<Notice, 'id'>): void {
    const notice = { ...words, text: words.text.slice(0, LIMITS.textLength), id: ++this.noticeCount };
    this.notices = [...this.notices, notice].slice(-NOTICES_KEPT);
    this.sendNotices();
  }

  /** A page that is lagging gets them when it has caught up. */
  sendNotices(): void {
    const { presence, lastSent } = this;
    if (presence.state !== 'connected' || presence.feed.isLagging) return;
    for (const notice of this.collectNotices().filter(({ id }) => id > lastSent)) {
      presence.socket.emit('notice', notice);
      presence.feed.count(notice.text.length);
    }
  }

  clearNotices(): void {
    if (this.noticeCount === this.lastCleared) return;
    this.lastCleared = this.noticeCount;
    this.notices = [];
    this.socket?.emit('clearNotices');
  }

  /** What a page that has just connected should show. */
  collectNotices(): Notice[] {
    const { notices } = this;
    this.notices = notices.filter(({ kind }) => kind === 'message');
    this.lastSent = this.noticeCount;
    return notices;
  }
}
