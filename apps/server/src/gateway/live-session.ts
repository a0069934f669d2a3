import { type Reply, refusal, type SessionSettings, type TeacherRequest } from '@hubbub/protocol';
import { persistently } from '../database/retry.ts';
import { RecordWriter } from '../record/record-writer.ts';
import { loadActsAfter, type StoredSession } from '../record/stored-session.ts';
import type { Past } from '../session/journal/checkpoint.ts';
import type { EngineRequest, FromEngine } from '../session/messages.ts';
import { SessionProcess } from '../session/session-process.ts';
import { Attendance } from './attendance.ts';
import { ControlCenters } from './control-centers.ts';
import { control, eventOf, isClassRequest } from './controls.ts';
import type { DoorState } from './door.ts';
import { initialSettings, type Launch, type SessionOptions } from './session-options.ts';
import { Students } from './students.ts';

export type { Launch, SessionOptions };

export type Stop = 'ending' | 'putting-away' | 'shutting-down';

/** How a session stopped. `failure` is empty unless it could not go on. */
export interface Verdict {
  readonly stop: Stop;
  readonly failure: string;
}

/** A process's unasked end. `fault` is one that its engine reported, and `failure` is a sentence for the teacher. */
export interface Crash {
  readonly cause: 'memory' | 'fault' | 'killed';
  readonly failure: string;
  readonly wasOpen: boolean;
}

/** What a session that has run before starts from. */
export interface Restart {
  readonly stored: StoredSession;
  readonly past: Past;
  /** Halts the model where its past ends, and tells the teacher this. */
  readonly haltedBecause?: string;
  /** How long the seats wait for their students, beyond the grace period. */
  readonly extraGraceMs?: number;
}

const ABANDONED_MS = 30 * 60_000;
const MAX_JOURNAL_BYTES = 256 * 2 ** 20;
const RESTARTING = refusal('unavailable', 'The class is starting again. Try again in a moment.');
const OVER = refusal('no-such-class', 'This class has ended.');

/** One run of a class, as the gateway sees it: its process, its students, its control centers and its record. */
export class LiveSession {
  /** Resolves once students can join, if they ever can. */
  readonly opened: Promise<void>;
  /** Resolves once the process has gone and the record is stored. With no verdict, the class needs a new process. */
  readonly closed: Promise<Verdict | undefined>;
  readonly attendance: Attendance;
  readonly students: Students;
  readonly teachers: ControlCenters;
  private readonly process: SessionProcess;
  private readonly record: RecordWriter;
  private readonly pending = new Map<number, (reply: Reply) => void>();
  private requestCount = 0;
  /** Set once the class is to stop. */
  stopping: Verdict | undefined;
  private wasOpen = false;
  private hasExited = false;
  /** The engine's messages that wait for `catchUp`. */
  private held: FromEngine[] | undefined;
  private journalBytes = 0;
  private failure = '';
  private markOpened: () => void = () => {};

  constructor(
    readonly launch: Launch,
    private readonly options: SessionOptions,
    private readonly restart: Restart | undefined,
    /** Decides whether a crash stops the class. */
    private readonly onCrash: (crash: Crash) => Verdict | undefined,
  ) {
    const { id, code, title, model, folder, mainPath } = launch;
    const { format: _, door, ...chosen } = restart?.stored.settings ?? { format: 1 };
    const settings: SessionSettings = { ...initialSettings(model, options), ...chosen };
    this.record = new RecordWriter(
      options.db,
      id,
      (err) => this.logError({ err }, 'The record could not be stored.'),
      restart?.stored,
    );
    this.process = new SessionProcess(
      { model, folder, mainPath, settings, past: restart?.past, halted: restart?.haltedBecause !== undefined },
      options,
      (message) => this.hear(message),
      () => this.record.position,
    );
    this.teachers = new ControlCenters(
      { code, title, widgets: model.widgets, info: model.info, isActivity: model.clientWidgets.length > 0 },
      {
        phase: 'running',
        failure: '',
        listening: false,
        settings,
        roster: [],
        hasPassword: false,
        blocks: [],
        practiceStudents: 0,
        localStudentsWanted: 0,
        dialog: null,
        fault: null,
      },
      (seat) => this.process.send({ type: 'keyframe', seat }),
    );
    this.students = new Students(launch, this.process, this.record, this.teachers, door as DoorState | undefined);
    this.closed = this.process.exited.then((stderr) => this.close(stderr));
    this.attendance = new Attendance(options.abandonedMs ?? ABANDONED_MS, () => void this.stop('putting-away'));
    this.opened = new Promise((resolve) => {
      this.markOpened = () => {
        this.wasOpen = true;
        resolve();
      };
    });
    if (restart) return;
    this.record.event({ type: 'start' });
    this.teachers.note('session', 'The class started.');
  }

  get isOpen(): boolean {
    return this.wasOpen && !this.stopping && !this.hasExited;
  }

  get studentCount(): number {
    return this.students.roster.seats.size;
  }

  get pid(): number | undefined {
    return this.process.pid;
  }

  async request(request: TeacherRequest): Promise<Reply> {
    if (!this.isOpen) return this.stopping?.stop === 'ending' ? OVER : RESTARTING;
    if (request.type !== 'mouse') this.record.event(eventOf(request));
    if (isClassRequest(request)) return control(request, this.students, this.teachers);
    switch (request.type) {
      case 'end':
        await this.stop('ending');
        return { ok: true };
      case 'settings':
        this.configure(request.settings);
        return this.forward(request);
      default:
        return this.forward(request);
    }
  }

  stop(stop: Stop, failure = ''): Promise<unknown> {
    if (this.hasExited) {
      void this.record.close();
    } else if (!this.stopping) {
      this.stopping = { stop, failure };
      void this.process.stop(stop !== 'ending');
    }
    return this.closed;
  }

  private forward(request: EngineRequest): Promise<Reply> {
    const id = ++this.requestCount;
    this.process.send({ type: 'request', id, request });
    return new Promise((resolve) => this.pending.set(id, resolve));
  }

  private configure(change: Partial<SessionSettings>): void {
    const settings = { ...this.teachers.status.settings, ...change };
    this.students.configure(settings);
    this.teachers.setStatus({ settings });
  }

  private hear(message: FromEngine): void {
    const { teachers, record } = this;
    if (this.held) return void this.held.push(message);
    switch (message.type) {
      case 'opened':
        if (this.restart) void this.catchUp(this.restart, message.position);
        else this.markOpened();
        break;
      case 'failed':
        this.failure = message.message;
        if (message.detail) this.logError({ detail: message.detail }, "A session's engine failed.");
        break;
      case 'frames':
        record.tick = message.frames.ticks;
        this.students.show(message.frames);
        teachers.show(message.frames);
        break;
      case 'done':
        this.pending.get(message.id)?.(message.accepted ? { ok: true } : refusal('bad-input', CANNOT));
        this.pending.delete(message.id);
        break;
      case 'journal':
        record.chunk(message.chunk);
        this.journalBytes += message.chunk.content.length;
        if (this.journalBytes > MAX_JOURNAL_BYTES) void this.stop('putting-away', JOURNAL_FULL);
        break;
      case 'checkpoint':
        record.checkpoint(message.checkpoint);
        break;
      case 'console':
        teachers.print(message.entries);
        break;
      case 'dialog':
        teachers.setStatus({ dialog: message.dialog });
        break;
      case 'fault':
        record.event({ type: 'error', data: { ...message.fault } });
        teachers.setStatus({ fault: message.fault });
        teachers.note('error', `${message.fault.source}: ${message.fault.message}`);
        break;
      case 'beep':
        teachers.beep();
        break;
      case 'local-student-wanted':
        teachers.wantLocalStudents(1);
        break;
      case 'mirroring':
        this.configure({ mirrorView: message.mirrorView, mirrorPlots: message.mirrorPlots });
        break;
      default:
        this.students.hear(message);
    }
  }

  /** Gives the model the students' acts that its journal lacked, before any new ones can come. */
  private async catchUp({ stored, haltedBecause, extraGraceMs = 0 }: Restart, position: number): Promise<void> {
    this.held = [];
    const missed = await persistently(
      () => loadActsAfter(this.options.db, this.launch.id, position),
      (err) => this.logError({ err }, 'The record could not be read.'),
      () => this.hasExited,
    );
    if (!missed || this.hasExited) return;
    for (const event of missed) this.process.send({ type: 'student', event });
    this.record.event({ type: 'resume' });
    this.teachers.note('session', 'The class was resumed.');
    this.students.restoreSeats(stored.seats, extraGraceMs);
    const { held } = this;
    this.held = undefined;
    for (const message of held) this.hear(message);
    if (haltedBecause) {
      this.hear({ type: 'fault', fault: { id: Date.now(), source: 'The server', message: haltedBecause, trace: [] } });
    }
    this.markOpened();
  }

  private async close(stderr: string): Promise<Verdict | undefined> {
    this.hasExited = true;
    const verdict = this.stopping ?? this.onCrash(this.describeCrash(stderr));
    this.stopping = verdict;
    const { teachers, students, record } = this;
    const failure = verdict?.failure ?? '';
    const data = failure ? { failure } : {};
    if (verdict?.stop === 'ending') {
      if (this.restart && !this.wasOpen) students.restoreSeats(this.restart.stored.seats, 0);
      teachers.setStatus({ phase: failure ? 'failed' : 'ended', failure, dialog: null });
      students.dismiss();
      teachers.note('session', failure || 'The class ended.');
      record.event({ type: 'end', data });
    } else if (verdict?.stop === 'putting-away') {
      teachers.setStatus({ phase: failure ? 'failed' : 'put-away', failure, dialog: null });
      for (const seat of students.roster.seats.values()) seat.socket?.emit('closed', 'put-away');
      record.event({ type: 'put-away', data });
    }
    students.roster.abandon();
    this.attendance.close(!verdict);
    for (const resolve of this.pending.values()) resolve(verdict?.stop === 'ending' ? OVER : RESTARTING);
    // The next process starts from the database, so it must hold everything first.
    await (verdict ? record.close() : record.committed());
    return verdict;
  }

  private describeCrash(stderr: string): Crash {
    const { failure, wasOpen } = this;
    if (stderr !== '') this.logError({ stderr }, "A session's process died.");
    if (/out of memory/i.test(stderr)) return { cause: 'memory', failure: OUT_OF_MEMORY, wasOpen };
    return { cause: failure ? 'fault' : 'killed', failure: failure || KILLED, wasOpen };
  }

  private logError(details: object, message: string): void {
    this.options.log.error({ ...details, session: this.launch.id }, message);
  }
}

const CANNOT = 'The model cannot take that now.';
const OUT_OF_MEMORY = 'The model used more memory than a class may have.';
const KILLED = "The model's process stopped unexpectedly.";
const JOURNAL_FULL = 'The model read or did more than the record of one lesson can hold, so the class was put away.';
