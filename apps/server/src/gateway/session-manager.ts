import { normalizeClassCode, type Refusal, refusal } from '@hubbub/protocol';
import { PlainError } from '../plain-error.ts';
import type { LiveSession } from './live-session.ts';
import type { Launch, SessionOptions } from './session-options.ts';
import { type Resumption, Supervisor } from './supervisor.ts';

const PUT_AWAY = 'This class has been put away. Its teacher can continue it.';

/** The sessions that this server runs. Its methods take a code as a person may type it. */
export class SessionManager {
  private readonly byCode = new Map<string, Supervisor>();
  /** The classes that are put away, each with its failure, if any. */
  private readonly shelf = new Map<string, string>();
  isShuttingDown = false;

  constructor(readonly options: SessionOptions) {}

  /**
   * Starts a session's process. Resolves once students can join, which is before `startup` has finished, since that
   * may wait for the teacher. Rejects with a `PlainError` if the model cannot be opened.
   */
  async launch(launch: Launch): Promise<LiveSession> {
    if (this.byCode.has(launch.code)) throw new PlainError(`A class with the code ${launch.code} is running.`, 409);
    return this.supervise(launch).opened;
  }

  /** Like `launch`, for a session that has run before. Pages that come meanwhile are told to try again. */
  async resume(launch: Launch, resumption: Resumption = {}): Promise<LiveSession> {
    return (this.byCode.get(launch.code) ?? this.supervise(launch, resumption)).opened;
  }

  find(code: string): LiveSession | undefined {
    const session = this.byCode.get(normalizeClassCode(code))?.session;
    return session?.isOpen ? session : undefined;
  }

  /** Why `find` has nothing for a class that has not ended. Only a teacher is told of a failure. */
  explainAbsence(code: string, toTeacher = false): Refusal | undefined {
    if (this.isShuttingDown) return refusal('unavailable', 'The server is stopping.');
    const key = normalizeClassCode(code);
    if (this.byCode.has(key)) return refusal('unavailable', 'The class is starting again. Wait a moment.');
    return this.shelf.has(key) ? refusal('put-away', (toTeacher && this.shelf.get(key)) || PUT_AWAY) : undefined;
  }

  list(): LiveSession[] {
    return [...this.byCode.keys()].flatMap((code) => this.find(code) ?? []);
  }

  /** Resolves once the record is stored and `onEnded` has run: to true, or to false if the class was not running. */
  async end(code: string): Promise<boolean> {
    const stop = await this.byCode.get(normalizeClassCode(code))?.stop('ending');
    this.shelf.delete(normalizeClassCode(code));
    return stop === 'ending';
  }

  /** Stops a class, and keeps its seats and world for `resume`. Resolves once `onPutAway` has run. */
  async putAway(code: string): Promise<void> {
    await this.byCode.get(normalizeClassCode(code))?.stop('putting-away');
  }

  /** Waits for a class that is stopping, whose pages hear of that before its row says so. */
  async settled(code: string): Promise<void> {
    const supervisor = this.byCode.get(code);
    if (supervisor?.isStopping) await supervisor.stopped;
  }

  /** Notes a class that was put away before this server started. */
  shelve(code: string, failure: string): void {
    this.shelf.set(code, failure);
  }

  /** Stops every process and stores every record, without ending the classes. Close the database after this. */
  async shutDown(): Promise<void> {
    this.isShuttingDown = true;
    await Promise.all([...this.byCode.values()].map((supervisor) => supervisor.stop('shutting-down')));
  }

  private supervise(launch: Launch, resumption?: Resumption): Supervisor {
    if (this.isShuttingDown) throw new PlainError('The server is stopping.', 503);
    const { code } = launch;
    const supervisor = new Supervisor(launch, this.options, resumption);
    this.shelf.delete(code);
    this.byCode.set(code, supervisor);
    void supervisor.stopped.then((stop) => {
      this.byCode.delete(code);
      if (stop === 'putting-away') this.shelve(code, supervisor.failure);
    });
    return supervisor;
  }
}
