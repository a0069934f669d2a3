import type { Model } from '@hubbub/lang';
import {
  type CloseReason,
  LIMITS,
  type Refusal,
  type Reply,
  refusal,
  type SessionSettings,
  type StudentInput,
  type Welcome,
  type Widget,
  type WorldDimensions,
} from '@hubbub/protocol';
import { PracticeStudents } from '../bots/practice-students.ts';
import type { RecordWriter } from '../record/record-writer.ts';
import type { StoredSeat } from '../record/stored-session.ts';
import type { Frames, FromEngine } from '../session/messages.ts';
import type { SessionProcess } from '../session/session-process.ts';
import { findInputProblem, withoutCode } from './client-interface.ts';
import type { ControlCenters } from './control-centers.ts';
import { Door, type DoorState } from './door.ts';
import { Roster, type SeatChange } from './roster.ts';
import { RosterBoard } from './roster-board.ts';
import { Seat } from './seat.ts';

type StudentNews = Extract<FromEngine, { type: 'reset' | 'world' | 'kicked' | 'notice' | 'clear-notices' }>;

const LEAVING: Readonly<Record<CloseReason, string>> = {
  left: 'left',
  removed: 'was removed',
  replaced: 'left',
  moved: 'left',
  'put-away': 'left',
  'timed-out': 'did not come back',
  ended: 'left',
};
/** An input that comes this soon after a pause or a reconnection was made before its page knew of the pause. */
const PAUSE_SLACK_MS = 1500;
const NOT_STORED = refusal('unavailable', 'The server could not store that.');

/** Carries what one class's students do to the model, the record and the teacher, and the model's answers back. */
export class Students {
  readonly roster: Roster;
  readonly door = new Door(() => this.showDoor());
  readonly practice: PracticeStudents = new PracticeStudents(this);
  readonly widgets: readonly Widget[];
  world: WorldDimensions;
  private readonly board: RosterBoard;
  private pausedAt: number | undefined;

  constructor(
    private readonly launch: { readonly code: string; readonly title: string; readonly model: Model },
    private readonly engine: Pick<SessionProcess, 'send'>,
    private readonly record: RecordWriter,
    private readonly teachers: ControlCenters,
    door: DoorState = {},
  ) {
    const { settings } = teachers.status;
    this.roster = new Roster(settings.graceSeconds * 1000, this.door, (seat, change) => this.report(seat, change));
    this.board = new RosterBoard(this.roster.seats, teachers);
    this.door.restore(door);
    this.showDoor();
    this.configure(settings);
    this.widgets = withoutCode(launch.model.clientWidgets);
    this.world = launch.model.view;
  }

  get isPaused(): boolean {
    return this.pausedAt !== undefined;
  }

  welcome(seat: Seat): Welcome {
    const { code, title } = this.launch;
    const { shownName: name, number, lastSequence } = seat;
    const paused = this.isPaused;
    const entered = this.teachers.status.listening;
    const notices = seat.collectNotices();
    return { code, title, widgets: this.widgets, name, seat: number, lastSequence, entered, paused, notices };
  }

  /** Takes back the seats of a class that has run before. */
  restoreSeats(rows: readonly StoredSeat[], extraGraceMs: number): void {
    this.roster.seatCount = rows.at(-1)?.number ?? 0;
    for (const row of rows.filter(({ leftAt }) => leftAt === null)) {
      const seat = new Seat(row.number, row.name, row.tokenHash, row.joinedAt);
      seat.restore(row.lastSequence, row.details ?? {});
      this.roster.restore(seat, extraGraceMs);
      if (seat.details.isPractice) this.practice.resume(seat);
    }
    this.board.refresh();
  }

  configure(settings: SessionSettings): void {
    const { locked, sizeLimit, graceSeconds, paused } = settings;
    this.record.settings({ format: 1, ...settings, door: this.door.state });
    this.door.locked = locked;
    this.door.sizeLimit = sizeLimit;
    this.roster.setGrace(graceSeconds * 1000);
    if (paused === this.isPaused) return;
    this.pausedAt = paused ? performance.now() : undefined;
    for (const seat of this.roster.seats.values()) {
      seat.activeAt = performance.now();
      seat.socket?.emit('paused', paused);
    }
    this.board.refresh();
  }

  /** The model gets the input at once. The reply waits for the database. A repeat gets the first one's answer. */
  async input(seat: Seat, input: StudentInput): Promise<Reply> {
    const { sequence, tag, value } = input;
    if (sequence <= seat.lastSequence) {
      if (seat.repeats >= 2 * LIMITS.inputBurst) return NOT_STORED;
      return seat.refusalOf(sequence) ?? this.whenStored(seat, 'repeats');
    }
    seat.lastSequence = sequence;
    const refused = this.check(seat, input);
    if (refused) return seat.refuse(sequence, refused);
    const { name: student, number } = seat;
    this.engine.send({ type: 'student', event: { kind: 'message', student, tag, value, seat: number, sequence } });
    this.record.event({ type: 'input', seat: number, sequence, tag, data: { value } });
    this.board.noteActivity(seat);
    return this.whenStored(seat, 'uncommitted');
  }

  /** The class is over. */
  dismiss(): void {
    for (const seat of this.roster.seats.values()) this.roster.release(seat, 'ended');
  }

  show({ students, own, keyframes }: Frames): void {
    for (const { number, presence } of this.roster.seats.values()) {
      if (presence.state !== 'connected') continue;
      const part = own.get(number);
      presence.feed.offer(part ? [...students, part] : students, keyframes.get(number), !part);
    }
  }

  hear(news: StudentNews): void {
    if (news.type === 'world') this.world = news.dimensions;
    else if (news.type === 'reset') this.admit();
    else if (news.type === 'kicked') this.remove(news.seat);
    else if (news.type === 'clear-notices') this.roster.seats.get(news.seat)?.clearNotices();
    else this.roster.seats.get(news.seat)?.notify({ kind: news.kind, from: 'model', text: news.text });
  }

  private check(seat: Seat, { tag, value }: StudentInput): Refusal | undefined {
    if (!seat.rate.allow()) return refusal('too-fast', 'That was too fast. Slow down a little.');
    if (!this.teachers.status.listening) return refusal('bad-input', 'The activity has not started yet.');
    if (this.pausedAt !== undefined && performance.now() > Math.max(this.pausedAt, seat.connectedAt) + PAUSE_SLACK_MS) {
      return refusal('paused', 'The class is paused.');
    }
    const problem = findInputProblem(this.widgets, this.world, tag, value);
    if (problem) return refusal('bad-input', problem);
    const isBacklogged = seat.uncommitted >= 2 * LIMITS.inputBurst;
    return isBacklogged ? refusal('too-fast', 'The server is busy. Wait a moment.') : undefined;
  }

  private async whenStored(seat: Seat, count: 'uncommitted' | 'repeats'): Promise<Reply> {
    seat[count]++;
    const stored = await this.record.committed();
    seat[count]--;
    return stored ? { ok: true } : NOT_STORED;
  }

  private remove(number: number): void {
    const seat = this.roster.seats.get(number);
    if (seat) this.roster.release(seat, 'removed');
  }

  private showDoor(): void {
    const { hasPassword, localPassword, blocks, state } = this.door;
    this.record.settings({ format: 1, ...this.teachers.status.settings, door: state });
    this.teachers.setStatus({ hasPassword, localPassword, blocks });
  }

  /** The model ran `hubnet-reset`. After the first time, its engine re-enters the students by itself. */
  private admit(): void {
    const { listening } = this.teachers.status;
    this.teachers.note('reset', listening ? 'The class was reset.' : 'The activity is ready for students.');
    if (listening) return;
    this.teachers.setStatus({ listening: true });
    for (const seat of this.roster.seats.values()) {
      seat.activeAt = performance.now();
      seat.socket?.emit('entered');
    }
    this.board.refresh();
  }

  private report(seat: Seat, change: SeatChange): void {
    const { number, name, shownName, tokenHash, joinedAt, details } = seat;
    const { type } = change;
    this.board.refresh();
    if (type === 'keyframe') this.engine.send({ type, seat: number });
    if (type === 'lag') seat.sendNotices();
    if (type === 'join' || type === 'leave') {
      const kind = type === 'join' ? 'enter' : 'exit';
      this.engine.send({ type: 'student', event: { kind, student: name, seat: number, sequence: 0 } });
    }
    if (type === 'join' || type === 'leave' || type === 'details') {
      this.record.seat({ number, name, tokenHash, joinedAt, details, leftAt: type === 'leave' ? new Date() : null });
    }
    if (change.type === 'leave') {
      this.record.event({ type: 'leave', seat: number, data: { reason: change.reason } });
      if (change.reason !== 'ended') this.teachers.note('leave', `${shownName} ${LEAVING[change.reason]}.`);
    } else if (type === 'join' || type === 'away' || type === 'back') {
      this.record.event({ type, seat: number });
      this.teachers.note(type, `${shownName} ${{ join: 'joined', away: 'is away', back: 'is back' }[type]}.`);
    }
  }
}
