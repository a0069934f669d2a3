import { fail } from '../runtime/errors.ts';
import type { Runtime } from '../runtime/runtime.ts';
import type { Value } from '../values/value.ts';
import { agentLiterals, existingAgents } from './agent-literals.ts';
import type { Answer } from './file-system.ts';
import { BadValue, ValueReader } from './value-reader.ts';

/** Written text reaches the host in pieces of about this many characters. */
const BUFFER_SIZE = 65_536;
const MAX_OPEN_FILES = 1000;
const ABSOLUTE = /^([/\\]|[a-z]:)/i;
const LINE_END = /\r\n?|\n/g;

/** Its first use decides whether it is read or written, and gives it `reader` or `unwritten`. */
interface OpenFile {
  readonly name: string;
  reader?: ValueReader;
  unwritten?: string;
}

/** The value of a host's answer. A failure becomes a runtime error, which starts with `primitive` if that is given. */
export function must<T>(answer: Answer<T>, primitive?: string): T {
  return answer.ok ? answer.value : fail(primitive ? `${primitive}: ${answer.message}` : answer.message);
}

/** What the `file-` primitives remember: the open files, the current one, and the current directory. */
export class OpenFiles {
  /** By full name. */
  private readonly files = new Map<string, OpenFile>();
  private current: OpenFile | undefined;
  /** Empty for the model's folder. */
  private directory = '';

  constructor(private readonly rt: Runtime) {}

  /** The path to give the host for a path in model code. What the model has written so far is then there to be read. */
  locate(path: string): string {
    this.flushAll();
    return this.directory === '' || ABSOLUTE.test(path) ? path : `${this.directory}/${path}`;
  }

  /** Writes a whole file for an `export-` primitive, which an error names. */
  export(primitive: string, path: string, text: string): void {
    must(this.rt.host.files.writeText(this.locate(path), text, 'replace'), primitive);
  }

  setDirectory(path: string): void {
    this.directory = path === '' ? '' : this.nameOf(path);
  }

  open(path: string): void {
    const name = this.nameOf(path);
    if (!this.files.has(name)) {
      if (this.files.size >= MAX_OPEN_FILES) fail(`At most ${MAX_OPEN_FILES} files can be open. Use FILE-CLOSE.`);
      this.files.set(name, { name });
    }
    this.current = this.files.get(name);
  }

  close(): void {
    const file = this.current;
    if (!file) return;
    this.current = undefined;
    this.files.delete(file.name);
    this.flushFile(file);
  }

  closeAll(): void {
    try {
      this.flushAll();
    } finally {
      this.files.clear();
      this.current = undefined;
    }
  }

  /** Call this when a job ends too, so that a model which never closes its file loses nothing. */
  flushAll(): void {
    for (const file of this.files.values()) this.flushFile(file);
  }

  delete(path: string): void {
    const name = this.nameOf(path);
    const { files } = this.rt.host;
    if (this.files.has(name)) fail('You need to close the file before deletion');
    const kind = files.kind(name);
    if (kind === null) fail('You cannot delete a non-existent file.');
    if (kind === 'folder') fail('You can only delete files.');
    must(files.remove(name));
  }

  write(text: string): void {
    const file = this.currentFile();
    if (file.reader) fail('You can only use READING primitives with this file');
    if (file.unwritten === undefined) {
      this.check(file, this.rt.host.files.writeText(file.name, '', 'append'));
      file.unwritten = '';
    }
    file.unwritten += text;
    if (file.unwritten.length >= BUFFER_SIZE) this.flushFile(file);
  }

  atEnd(): boolean {
    return this.reader().atEnd;
  }

  readValue(): Value {
    const reader = this.unfinishedReader();
    try {
      return reader.read();
    } catch (error) {
      if (!(error instanceof BadValue)) throw error;
      const lines = reader.text.slice(0, error.position).split(LINE_END);
      this.close();
      return fail(`${error.message} (line number ${lines.length}, character ${lines[lines.length - 1].length + 1})`);
    }
  }

  readLine(): string {
    const reader = this.unfinishedReader();
    const { text, position } = reader;
    LINE_END.lastIndex = position;
    const end = LINE_END.exec(text);
    reader.position = end ? LINE_END.lastIndex : text.length;
    return text.slice(position, end?.index);
  }

  readCharacters(count: number): string {
    const reader = this.unfinishedReader();
    const text = reader.text.slice(reader.position, reader.position + Math.max(0, count));
    reader.position += text.length;
    return text;
  }

  private nameOf(path: string): string {
    return this.rt.host.files.resolve(this.locate(path));
  }

  private currentFile(): OpenFile {
    return this.current ?? fail('No file has been opened.');
  }

  private reader(): ValueReader {
    const file = this.currentFile();
    if (file.reader) return file.reader;
    if (file.unwritten !== undefined) fail('You can only use WRITING primitives with this file');
    const { host, world } = this.rt;
    file.reader = new ValueReader(
      this.check(file, host.files.readText(file.name)),
      agentLiterals(world, existingAgents(world)),
    );
    return file.reader;
  }

  private unfinishedReader(): ValueReader {
    const reader = this.reader();
    return reader.atEnd ? fail('The end of file has been reached') : reader;
  }

  private flushFile(file: OpenFile): void {
    const text = file.unwritten;
    if (!text) return;
    file.unwritten = '';
    this.check(file, this.rt.host.files.writeText(file.name, text, 'append'));
  }

  private check<T>(file: OpenFile, answer: Answer<T>): T {
    return !answer.ok && answer.cause === 'missing' ? fail(`The file ${file.name} cannot be found`) : must(answer);
  }
}
