import { readFileSync, statSync } from 'node:fs';
import { uptime } from 'node:os';
import { errorCode } from '../plain-error.ts';

/** The fields of Linux's /proc/PID/stat from the third (the state) on. Empty on other systems. */
function statusFields(pid: number): string[] {
  try {
    const line = readFileSync(`/proc/${pid}/stat`, 'utf8');
    return line.slice(line.lastIndexOf(')') + 2).split(' ');
  } catch {
    return [];
  }
}

/** When a process started, which tells it from a later one with the same id. Empty where that is unknown. */
export function startMark(pid: number): string {
  return statusFields(pid)[19] ?? '';
}

/** A process that has died counts as dead even if nobody has reaped it, as happens in containers. */
export function isRunning(pid: number): boolean {
  if (!Number.isInteger(pid) || pid <= 0) return false;
  try {
    process.kill(pid, 0);
  } catch (error) {
    if (errorCode(error) !== 'EPERM') return false;
  }
  return statusFields(pid)[0] !== 'Z';
}

/** Where processes cannot be told apart by more than their ids, a pid file from before the last boot names none. */
export function isFromEarlierBoot(pidFile: string): boolean {
  if (process.platform === 'linux') return false;
  return (statSync(pidFile, { throwIfNoEntry: false })?.mtimeMs ?? 0) < Date.now() - uptime() * 1000;
}

/** False when the process is known to be some other program, as after a reboot or in a copy of the folder. */
export function worksIn(pid: number, folder: string): boolean {
  if (process.platform !== 'linux') return true;
  try {
    const [actual, expected] = [statSync(`/proc/${pid}/cwd`), statSync(folder)];
    return actual.ino === expected.ino && actual.dev === expected.dev;
  } catch {
    return isCalled(pid, 'postgres');
  }
}

function isCalled(pid: number, name: string): boolean {
  try {
    return readFileSync(`/proc/${pid}/comm`, 'utf8').trim() === name;
  } catch {
    return false;
  }
}
