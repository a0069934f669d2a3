import type { Model } from '@hubbub/lang';
import {
  type CloseReason,
  LIMITS,
  type Reply,
  type RosterEntry,
  refusal,
  type StudentInput,
  type Welcome,
  type Widget,
  type WorldDimensions,
} from '@hubbub/protocol';
import type { RecordWriter } from '../record/record-writer.ts';
import type { Frames, FromEngine } from '../session/messages.ts';
import type { SessionProcess } from '../session/session-process.ts';
import { findInputProblem, withoutCode } from './client-interface.ts';
import type { ControlCenters } from './control-centers.ts';
import { Roster, type SeatChange } from './roster.ts';
import type { Seat } from './seat.ts';

type StudentNews = Extract<FromEngine, { type: 'reset' | 'world' | 'kicked' | 'notice' | 'clear-notices' }>;

const LEAVING: Readonly<Record<CloseReason, string>> = {
  left: 'left',
  removed: 'was removed',
  replaced: 'left',
  'timed-out': 'did not come back',
  ended: 'left',
};
const NO_SEAT = refusal('no-seat', 'That student is no longer in the class.');
/** A crowd's joins reach the teacher as a few rosters, rather than one each. */
const ROSTER_DELAY_MS = 30;

/** Carries what one class's students do to the model, the record and the teacher, and the model's answers back. */
export class Students {
  readonly roster: Roster;
  readonly widgets: readonly Widget[];
  world: WorldDimensions;
  private rosterTimer: NodeJS.Timeout | undefined;

  constructor(
    private readonly launch: { readonly code: string; readonly title: string; readonly model: Model },
    graceMs: number,
    private readonly engine: Pick<SessionProcess, 'send'>,
    private readonly record: RecordWriter,
    private readonly teachers: ControlCenters,
  ) {
    this.roster = new Roster(graceMs, (seat, change) => this.report(seat, change));
    this.widgets = withoutCode(launch.model.clientWidgets);
    this.world = launch.model.view;
  }

  welcome(seat: Seat): Welcome {
    const { code, title } = this.launch;
    const { name, number, lastSequence } = seat;
    const entered = this.teachers.status.listening;
    const notices = seat.collectNotices();
    return { code, title, widgets: this.widgets, name, seat: number, lastSequence, entered, notices };
  }

  /** The model gets the input at once. The reply waits for the database. */
  async input(seat: Seat, { sequence, tag, value }: StudentInput): Promise<Reply> {
    const isNew = sequence > seat.lastSequence;
    if (isNew) seat.lastSequence = sequence;
    if (!seat.rate.allow() && isNew) return refusal('too-fast', 'That was too fast. Slow down a little.');
    if (!this.teachers.status.listening) return refusal('bad-input', 'The activity has not started yet.');
    const problem = findInputProblem(this.widgets, this.world, tag, value);
    if (problem) return refusal('bad-input', problem);
    if (seat.uncommitted >= 2 * LIMITS.inputBurst) return refusal('too-fast', 'The server is busy. Wait a moment.');
    if (isNew) {
      const { name: student, number } = seat;
      this.engine.send({ type: 'student', event: { kind: 'message', student, tag, value, seat: number, sequence } });
      this.record.event({ type: 'input', seat: number, sequence, tag, data: { value } });
    }
    seat.uncommitted++;
    const stored = await this.record.committed();
    seat.uncommitted--;
    return stored ? { ok: true } : refusal('unavailable', 'The server could not store that.');
  }

  kick(number: number, block: boolean): Reply {
    const seat = this.roster.seats.get(number);
    if (!seat) return NO_SEAT;
    if (block) this.roster.block(seat);
    this.roster.release(seat, 'removed');
    return { ok: true };
  }

  broadcast(text: string, number: number | undefined): Reply {
    const seats = [...this.roster.seats.values()].filter((seat) => number === undefined || seat.number === number);
    if (number !== undefined && seats.length === 0) return NO_SEAT;
    for (const seat of seats) seat.notify({ kind: 'message', from: 'teacher', text });
    this.teachers.note('broadcast', `To ${number === undefined ? 'everyone' : seats[0].name}: ${text}`);
    return { ok: true };
  }

  /** The class is over. */
  dismiss(): void {
    for (const seat of this.roster.seats.values()) this.roster.release(seat, 'ended');
  }

  show({ students, own, keyframes }: Frames): void {
    for (const { number, presence } of this.roster.seats.values()) {
      if (presence.state !== 'connected') continue;
      const part = own.get(number);
      presence.feed.offer(part ? [...students, part] : students, keyframes.get(number));
    }
  }

  hear(news: StudentNews): void {
    if (news.type === 'world') this.world = news.dimensions;
    else if (news.type === 'reset') this.admit();
    else if (news.type === 'kicked') this.kick(news.seat, false);
    else if (news.type === 'clear-notices') this.roster.seats.get(news.seat)?.clearNotices();
    else this.roster.seats.get(news.seat)?.notify({ kind: news.kind, from: 'model', text: news.text });
  }

  /** The model ran `hubnet-reset`. After the first time, its engine re-enters the students by itself. */
  private admit(): void {
    const { listening } = this.teachers.status;
    this.teachers.note('reset', listening ? 'The class was reset.' : 'The activity is ready for students.');
    if (listening) return;
    this.teachers.setStatus({ listening: true });
    for (const seat of this.roster.seats.values()) seat.socket?.emit('entered');
    this.publishRoster();
  }

  private report(seat: Seat, change: SeatChange): void {
    const { number, name, tokenHash, joinedAt } = seat;
    const { type } = change;
    this.publishRoster();
    if (type === 'keyframe') this.engine.send({ type, seat: number });
    if (type === 'lag') seat.sendNotices();
    if (type === 'keyframe' || type === 'lag') return;
    if (type === 'join' || type === 'leave') {
      const kind = type === 'join' ? 'enter' : 'exit';
      this.engine.send({ type: 'student', event: { kind, student: name, seat: number, sequence: 0 } });
      this.record.seat({ number, name, tokenHash, joinedAt, leftAt: type === 'leave' ? new Date() : null });
    }
    if (change.type === 'leave') {
      this.record.event({ type, seat: number, data: { reason: change.reason } });
      if (change.reason !== 'ended') this.teachers.note(type, `${name} ${LEAVING[change.reason]}.`);
    } else {
      this.record.event({ type, seat: number });
      this.teachers.note(type, `${name} ${{ join: 'joined', away: 'is away', back: 'is back', leave: 'left' }[type]}.`);
    }
  }

  private publishRoster(): void {
    this.rosterTimer ??= setTimeout(() => {
      this.rosterTimer = undefined;
      const roster = [...this.roster.seats.values()].map((seat) => this.describe(seat));
      this.teachers.setStatus({ roster });
    }, ROSTER_DELAY_MS).unref();
  }

  private describe({ number: seat, name, presence }: Seat): RosterEntry {
    if (presence.state !== 'connected') return { seat, name, status: 'away' };
    if (!this.teachers.status.listening) return { seat, name, status: 'waiting' };
    return { seat, name, status: presence.feed.isLagging ? 'lagging' : 'connected' };
  }
}
