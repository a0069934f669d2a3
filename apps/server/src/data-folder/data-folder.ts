import { existsSync, mkdirSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { installedPath } from '../installation.ts';
import { errorCode, PlainError } from '../plain-error.ts';
import { isFromEarlierBoot, isRunning, startMark } from './processes.ts';

const FORMAT = 1;

/** A server keeps the lock for as long as it runs. A command has it for a moment, so others wait for it. */
export type Purpose = 'server' | 'command';

export interface LockHolder {
  readonly pid: number;
  readonly started: string;
  readonly purpose: Purpose;
}

export function defaultDataFolder(): string {
  return process.getuid?.() === 0 ? '/var/lib/hubbub' : installedPath('data');
}

/** The folder that holds the embedded database and each session's files. */
export class DataFolder {
  readonly path: string;
  private readonly lockFile: string;

  constructor(path: string) {
    this.path = resolve(path);
    this.lockFile = join(this.path, 'hubbub.lock');
  }

  /** Where a session's model reads and writes files. */
  sessionFolder(sessionId: string): string {
    return join(this.path, 'sessions', sessionId);
  }

  /** Creates the folder if need be, and refuses one whose layout this release does not know. */
  prepare(): void {
    const marker = join(this.path, 'hubbub.json');
    try {
      mkdirSync(this.path, { recursive: true, mode: 0o700 });
      if (!existsSync(marker)) writeFileSync(marker, `${JSON.stringify({ format: FORMAT })}\n`, { flush: true });
      if (JSON.parse(readFileSync(marker, 'utf8')).format <= FORMAT) return;
    } catch (error) {
      throw this.unusable(error);
    }
    throw new PlainError(`${this.path} belongs to a newer release of Hubbub. Upgrade Hubbub; nothing was changed.`);
  }

  /** Takes the lock and returns nothing, or returns who has it. A dead process's lock is taken over. */
  tryLock(purpose: Purpose): LockHolder | undefined {
    const self: LockHolder = { pid: process.pid, started: startMark(process.pid), purpose };
    for (;;) {
      try {
        writeFileSync(this.lockFile, JSON.stringify(self), { flag: 'wx' });
        return undefined;
      } catch (error) {
        if (errorCode(error) !== 'EEXIST') throw this.unusable(error);
      }
      const holder = this.liveHolder();
      if (holder) return holder;
      this.unlock();
    }
  }

  unlock(): void {
    rmSync(this.lockFile, { force: true });
  }

  private liveHolder(): LockHolder | undefined {
    if (isFromEarlierBoot(this.lockFile)) return undefined;
    try {
      const holder: LockHolder = JSON.parse(readFileSync(this.lockFile, 'utf8'));
      return isRunning(holder.pid) && startMark(holder.pid) === holder.started ? holder : undefined;
    } catch {
      // An empty lock is being written just now, or was cut short by a power failure.
      const age = Date.now() - (statSync(this.lockFile, { throwIfNoEntry: false })?.mtimeMs ?? 0);
      return Math.abs(age) < 2000 ? { pid: 0, started: '', purpose: 'command' } : undefined;
    }
  }

  private unusable(error: unknown): PlainError {
    const reason = error instanceof Error ? error.message : String(error);
    return new PlainError(`Cannot use ${this.path} as the data folder (${reason}). Name another with --data.`);
  }
}
