import type { Model } from '@hubbub/lang';
import { LIMITS, type Reply, refusal, type SessionSettings, type TeacherRequest } from '@hubbub/protocol';
import type { Database } from '../database/connect.ts';
import { PlainError } from '../plain-error.ts';
import { RecordWriter } from '../record/record-writer.ts';
import type { EngineRequest, FromEngine } from '../session/messages.ts';
import { type ProcessOptions, SessionProcess } from '../session/session-process.ts';
import { ControlCenters } from './control-centers.ts';
import { control, eventOf, isClassRequest } from './controls.ts';
import { Students } from './students.ts';

export interface Launch {
  /** Of the session's row, which must exist already. */
  readonly id: string;
  /** In upper case. */
  readonly code: string;
  readonly title: string;
  readonly model: Model;
  /** The session's own folder, which already holds the model's side files. */
  readonly folder: string;
  /** The model's file, relative to `folder`. Relative paths in its code start beside it. */
  readonly mainPath: string;
}

export interface SessionOptions extends ProcessOptions {
  readonly db: Database;
  /** pino's and Fastify's loggers fit. */
  readonly log: { error(details: object, message: string): void };
  /** How long a seat waits for a student who has lost their connection. Two minutes by default. */
  readonly graceMs?: number;
  /** Called when a session is over for good: the teacher ended it, or its process died. Not called by `shutDown`. */
  readonly onEnded?: (session: Launch) => Promise<void> | void;
}

const RECORD_PATIENCE_MS = 5000;
const OVER = refusal('no-such-class', 'This class has ended.');

/** One running class, as the gateway sees it: its process, its students, its control centers and its record. */
export class LiveSession {
  /** Resolves once the model is compiled, and rejects with a `PlainError` if it cannot be. */
  readonly opened: Promise<void>;
  /** Resolves once the process has gone and the record is stored. */
  readonly closed: Promise<void>;
  readonly students: Students;
  readonly teachers: ControlCenters;
  private readonly process: SessionProcess;
  private readonly record: RecordWriter;
  private readonly pending = new Map<number, (reply: Reply) => void>();
  private requestCount = 0;
  private stopping: 'ending' | 'shutting-down' | undefined;
  private failure = '';
  private markOpened: () => void = () => {};

  constructor(
    readonly launch: Launch,
    private readonly options: SessionOptions,
  ) {
    const { id, code, title, model, folder, mainPath } = launch;
    const settings = initialSettings(model, options);
    this.record = new RecordWriter(options.db, id, (err) => this.logError({ err }, 'The record could not be stored.'));
    this.process = new SessionProcess({ model, folder, mainPath, settings }, options, (message) => this.hear(message));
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
    this.students = new Students(launch, this.process, this.record, this.teachers);
    this.closed = this.process.exited.then((stderr) => this.close(stderr));
    this.opened = new Promise((resolve, reject) => {
      this.markOpened = resolve;
      this.closed.then(() => reject(new PlainError(this.failure || OVER.message)));
    });
    this.record.event({ type: 'start' });
    this.teachers.note('session', 'The class started.');
  }

  get isOpen(): boolean {
    return this.stopping === undefined && this.teachers.status.phase === 'running';
  }

  get studentCount(): number {
    return this.students.roster.seats.size;
  }

  get pid(): number | undefined {
    return this.process.pid;
  }

  async request(request: TeacherRequest): Promise<Reply> {
    if (!this.isOpen) return OVER;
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

  stop(why: 'ending' | 'shutting-down'): Promise<void> {
    if (this.isOpen) {
      this.stopping = why;
      void this.process.stop();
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
    switch (message.type) {
      case 'opened':
        this.markOpened();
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

  private async close(stderr: string): Promise<void> {
    const isOver = this.stopping !== 'shutting-down';
    if (this.stopping === undefined) {
      this.failure ||= /out of memory/i.test(stderr) ? OUT_OF_MEMORY : "The model's process stopped unexpectedly.";
      if (stderr !== '') this.logError({ stderr }, "A session's process died.");
    }
    const { failure } = this;
    if (isOver) {
      this.teachers.setStatus({ phase: failure ? 'failed' : 'ended', failure, dialog: null });
      this.students.dismiss();
      this.teachers.note('session', failure || 'The class ended.');
      this.record.event({ type: 'end', data: failure ? { failure } : {} });
    } else {
      this.students.roster.abandon();
    }
    for (const resolve of this.pending.values()) resolve(OVER);
    await this.record.close(RECORD_PATIENCE_MS);
    try {
      if (isOver) await this.options.onEnded?.(this.launch);
    } catch (err) {
      this.logError({ err }, 'A session could not be marked as ended.');
    }
  }

  private logError(details: object, message: string): void {
    this.options.log.error({ ...details, session: this.launch.id }, message);
  }
}

const CANNOT = 'The model cannot take that now.';
const OUT_OF_MEMORY = 'The model used more memory than a class may have, so it was stopped.';

function initialSettings({ view: { updateMode } }: Model, { graceMs = 120_000 }: SessionOptions): SessionSettings {
  return {
    speed: 0,
    viewUpdates: true,
    updateMode,
    mirrorView: true,
    mirrorPlots: true,
    locked: false,
    paused: false,
    graceSeconds: graceMs / 1000,
    sizeLimit: LIMITS.studentsPerSession,
  };
}
