import { normalizeClassCode } from '@hubbub/protocol';
import { PlainError } from '../plain-error.ts';
import { type Launch, LiveSession, type SessionOptions } from './live-session.ts';

/** The sessions that this server runs. */
export class SessionManager {
  private readonly byCode = new Map<string, LiveSession>();
  isShuttingDown = false;

  constructor(readonly options: SessionOptions) {}

  /**
   * Starts a session's process. Resolves once students can join, which is before `startup` has finished, since that
   * may wait for the teacher. Rejects with a `PlainError` if the model cannot be opened.
   */
  async launch(launch: Launch): Promise<LiveSession> {
    if (this.isShuttingDown) throw new PlainError('The server is stopping.', 503);
    if (this.byCode.has(launch.code)) throw new PlainError(`A class with the code ${launch.code} is running.`, 409);
    const session = new LiveSession(launch, this.options);
    this.byCode.set(launch.code, session);
    void session.closed.then(() => this.byCode.delete(launch.code));
    await session.opened;
    return session;
  }

  /** Takes a code as a person may type it. */
  find(code: string): LiveSession | undefined {
    const session = this.byCode.get(normalizeClassCode(code));
    return session?.isOpen ? session : undefined;
  }

  list(): LiveSession[] {
    return [...this.byCode.values()].filter((session) => session.isOpen);
  }

  /** Ends the class with this code, if it is running. Resolves once its record is stored and `onEnded` has run. */
  async end(code: string): Promise<void> {
    await this.byCode.get(normalizeClassCode(code))?.stop('ending');
  }

  /** Stops every process and stores every record, without ending the classes. Close the database after this. */
  async shutDown(): Promise<void> {
    this.isShuttingDown = true;
    await Promise.all([...this.byCode.values()].map((session) => session.stop('shutting-down')));
  }
}
