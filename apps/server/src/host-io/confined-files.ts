import { lstatSync, readdirSync } from 'node:fs';
import { dirname, join, posix, resolve } from 'node:path';
import type { FileSystem } from '@hubbub/engine';
import { diskFiles, MEGABYTE, Refusal, statOf, type Territory } from './disk.ts';

export interface Quota {
  /** For the whole folder, side files included. */
  readonly bytes: number;
  /** Files and folders together. */
  readonly entries: number;
}

export const DEFAULT_QUOTA: Quota = { bytes: 200 * MEGABYTE, entries: 2000 };

const REMEASURE_MS = 1000;

const OUTSIDE = /^(\/|[a-z]:|\.\.(\/|$))/i;

const tidy = (path: string): string => posix.normalize(path.replaceAll('\\', '/'));
const fold = (name: string): string => name.normalize('NFC').toLowerCase();

/** The entry of a folder that a model means by `name`. Models come from systems whose names ignore letter case. */
function entryFor(folder: string, name: string): string {
  if (!statOf(folder)?.isDirectory()) return name;
  const entries = readdirSync(folder);
  if (entries.includes(name)) return name;
  return entries.sort().find((entry) => fold(entry) === fold(name)) ?? name;
}

class ConfinedFolder implements Territory {
  readonly home = '.';
  readonly maxReadBytes = 64 * MEGABYTE;
  /** Kept up to date with the model's own changes, and measured again now and then for the teacher's uploads. */
  private used?: Quota;
  private measuredAt = 0;

  constructor(
    private readonly root: string,
    private readonly quota: Quota,
  ) {}

  name(path: string): string {
    try {
      return this.partsOf(path).join('/') || '.';
    } catch {
      return tidy(path);
    }
  }

  locate(path: string): string {
    return join(this.root, ...this.partsOf(path));
  }

  change(location: string, bytes: number | null, run: () => void): void {
    if (!this.used || Date.now() - this.measuredAt > REMEASURE_MS) {
      this.used = this.measure();
      this.measuredAt = Date.now();
    }
    const before = statOf(location);
    const growth = (bytes ?? 0) - (before?.isFile() ? before.size : 0);
    let added = bytes === null ? -1 : 0;
    if (bytes !== null) for (let at = location; at !== this.root && !statOf(at); at = dirname(at)) added++;
    if (growth > 0 && this.used.bytes + growth > this.quota.bytes) {
      const limit = Number((this.quota.bytes / MEGABYTE).toPrecision(3));
      throw new Refusal(`A class's files may take up ${limit} MB in all. Delete some to make room.`);
    }
    if (added > 0 && this.used.entries + added > this.quota.entries) {
      throw new Refusal(`A class may have ${this.quota.entries} files and folders in all. Delete some to make room.`);
    }
    run();
    this.used = { bytes: this.used.bytes + growth, entries: this.used.entries + added };
  }

  /** The names that lead from the root to the path, as the disk spells them. */
  private partsOf(path: string): string[] {
    const relative = tidy(path);
    const refusal = `${path} is outside this class's folder. Use a name such as "data.txt", and upload that file with the model.`;
    // A colon names a drive or a hidden stream on Windows.
    if (OUTSIDE.test(relative) || (process.platform === 'win32' && relative.includes(':'))) throw new Refusal(refusal);
    const parts: string[] = [];
    let location = this.root;
    for (const name of relative.split('/')) {
      if (name === '' || name === '.') continue;
      const entry = entryFor(location, name);
      parts.push(entry);
      location = join(location, entry);
      if (lstatSync(location, { throwIfNoEntry: false })?.isSymbolicLink()) throw new Refusal(refusal);
    }
    return parts;
  }

  private measure(folder = this.root): Quota {
    let [bytes, entries] = [0, 0];
    for (const name of readdirSync(folder)) {
      // An upload may be moving into place just now.
      const stats = lstatSync(join(folder, name), { throwIfNoEntry: false });
      if (!stats) continue;
      const inside = stats.isDirectory() ? this.measure(join(folder, name)) : { bytes: stats.size, entries: 0 };
      bytes += inside.bytes;
      entries += inside.entries + 1;
    }
    return { bytes, entries };
  }
}

/** The files under one existing folder and nothing else, for a model that someone uploaded. Links are not followed. */
export function confinedFiles(folder: string, quota: Quota = DEFAULT_QUOTA): FileSystem {
  return diskFiles(new ConfinedFolder(resolve(folder), quota));
}
