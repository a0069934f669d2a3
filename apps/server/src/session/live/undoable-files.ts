import { appendFileSync, existsSync, readFileSync, rmSync, statSync, truncateSync } from 'node:fs';
import { join } from 'node:path';
import type { FileSystem } from '@hubbub/engine';
import { confinedFiles } from '../../host-io/confined-files.ts';
import { type EngineOptions, modelFolder } from '../messages.ts';

/** A line of the log, in format 1: before the appends of this journal chunk, the file had this size, or did not exist. */
type Mark = readonly [format: 1, chunk: number, name: string, size: number | null];

/**
 * A model's files, whose appends can be taken back. After a crash the model repeats what the stored journal lacks, and
 * would otherwise write those lines twice. Replacing a file can simply be repeated.
 */
export class UndoableFiles {
  readonly files: FileSystem;
  private readonly root: string;
  /** Beside the session's folder, out of the model's reach. */
  private readonly log: string;
  /** For each file, the chunk in which it was last marked. */
  private readonly marked = new Map<string, number>();

  constructor(options: Pick<EngineOptions, 'folder' | 'mainPath'>, currentChunk: () => number) {
    this.root = modelFolder(options);
    this.log = `${options.folder}.appends`;
    const files = confinedFiles(this.root);
    const writeText: FileSystem['writeText'] = (path, text, mode) => {
      if (mode === 'append') this.mark(files.resolve(path), currentChunk());
      else this.marked.delete(files.resolve(path));
      return files.writeText(path, text, mode);
    };
    const remove: FileSystem['remove'] = (path) => {
      this.marked.delete(files.resolve(path));
      return files.remove(path);
    };
    this.files = { ...files, writeText, remove };
  }

  /** Takes back what was appended in this chunk and the later ones. */
  undoFrom(firstLost: number): void {
    if (!existsSync(this.log)) return;
    // What follows the last line end was cut short.
    for (const line of readFileSync(this.log, 'utf8').split('\n').slice(0, -1)) {
      const [, chunk, name, size]: Mark = JSON.parse(line);
      const now = chunk >= firstLost ? this.sizeOf(name) : null;
      if (now === null) continue;
      if (size === null) rmSync(join(this.root, name));
      else if (size < now) truncateSync(join(this.root, name), size);
    }
    this.forget();
  }

  forget(): void {
    rmSync(this.log, { force: true });
  }

  private mark(name: string, chunk: number): void {
    if (this.marked.get(name) === chunk) return;
    this.marked.set(name, chunk);
    const mark: Mark = [1, chunk, name, this.sizeOf(name)];
    try {
      appendFileSync(this.log, `${JSON.stringify(mark)}\n`);
    } catch {
      // The disk is full, which the model is about to hear from its own write.
    }
  }

  private sizeOf(name: string): number | null {
    return this.files.kind(name) === 'file' ? statSync(join(this.root, name)).size : null;
  }
}
