// What a server's processes use, from Linux's /proc.
import { readdirSync, readFileSync } from 'node:fs';

const MS_A_CLOCK_TICK = 10;

/** Empty for a process that has just ended. */
function read(pid, name) {
  try {
    return readFileSync(`/proc/${pid}/${name}`, 'utf8');
  } catch {
    return '';
  }
}

/** The fields after the program's name, so that the parent is at 1. */
const statOf = (pid) => read(pid, 'stat').split(') ').at(-1).split(' ').map(Number);
const sum = (numbers) => numbers.reduce((total, number) => total + (number || 0), 0);

export const childrenOf = (parent) =>
  readdirSync('/proc')
    .filter((name) => /^\d+$/.test(name) && statOf(name)[1] === parent)
    .map(Number);

export const commandOf = (pid) => read(pid, 'cmdline');

/** User and system time, of every thread. */
export const cpuMs = (pids) => MS_A_CLOCK_TICK * sum(pids.flatMap((pid) => statOf(pid).slice(11, 13)));

/** In millions of bytes. `Rss` counts a shared page in full, and `Pss` divides it among those that share it. */
export function megabytes(pids, kind = 'Rss') {
  const pattern = new RegExp(`^${kind}: +(\\d+)`, 'm');
  return (sum(pids.map((pid) => Number(pattern.exec(read(pid, 'smaps_rollup'))?.[1]))) * 1024) / 1e6;
}
