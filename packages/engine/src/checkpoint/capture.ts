import type { Workspace } from '../workspace/workspace.ts';
import { builtInKind, Catalog, type Fields, stateFields } from './catalog.ts';
import { CHECKPOINT_FORMAT, type Checkpoint, CheckpointError, type Form, Tag, type ViewRecord } from './format.ts';

/** A larger state would take more memory to capture than its model can spare. */
const MAX_OBJECTS = 3_000_000;
const MAX_CELLS = 30_000_000;

/**
 * Captures a workspace exactly, between jobs, along with the caller's own data, which may refer to agents.
 * Throws `CheckpointError` if the model has stored an anonymous procedure, or is too large.
 * The result shares memory with the workspace, so serialize it before the model runs again.
 */
export function capture(workspace: Workspace, extra: unknown): Checkpoint {
  return new Capture(new Catalog(workspace)).run(extra);
}

class Capture {
  private readonly constants: ReadonlyMap<object, number>;
  private readonly paths: ReadonlyMap<object, string>;
  /** Iterating over it also visits what is added meanwhile, so a long chain of objects needs no deep stack. */
  private readonly ids = new Map<object, number>();
  private readonly strings = new Map<string, number>();
  private readonly forms: Form[] = [];
  /** By prototype, fixture, or a text that describes the form. */
  private readonly formIds = new Map<unknown, number>();
  private readonly views = new Map<number, ViewRecord>();
  private tags = new Uint8Array(4096);
  private numbers = new Float64Array(4096);
  private tagCount = 0;
  private numberCount = 0;

  constructor(private readonly catalog: Catalog) {
    this.constants = new Map(catalog.constants.map((constant, index) => [constant, index]));
    this.paths = new Map([...catalog.fixtures].map(([path, fixture]) => [fixture, path]));
  }

  run(extra: unknown): Checkpoint {
    this.ids.set([extra, ...this.paths.keys()], 0);
    const objects: number[] = [];
    for (const object of this.ids.keys()) {
      const form = this.formOf(object);
      this.writeContents(object, this.forms[form], objects.push(form) - 1);
    }
    return {
      format: CHECKPOINT_FORMAT,
      forms: this.forms,
      objects: Uint32Array.from(objects),
      tags: this.tags.subarray(0, this.tagCount),
      numbers: this.numbers.subarray(0, this.numberCount),
      strings: [...this.strings.keys()],
      views: this.views,
    };
  }

  private formOf(object: object): number {
    const path = this.paths.get(object);
    const prototype = Object.getPrototypeOf(object);
    const key = path ? object : prototype === Object.prototype ? JSON.stringify(Object.keys(object)) : prototype;
    const known = this.formIds.get(key);
    if (known !== undefined) return known;
    const named = path ?? this.catalog.classNames.get(prototype);
    const kind = named ?? builtInKind(object);
    if (kind === undefined) throw new CheckpointError(`A checkpoint cannot hold this: ${object.constructor.name}.`);
    this.formIds.set(key, this.forms.length);
    const fields = named ? stateFields(object) : kind === 'Object' ? Object.keys(object) : [];
    return this.forms.push({ kind, fields }) - 1;
  }

  private writeContents(object: object, { kind, fields }: Form, id: number): void {
    if (kind === 'Array' || kind === 'Set' || kind === 'Map') {
      const collection = object as Iterable<unknown>;
      const items = Array.isArray(object) ? object : kind === 'Map' ? [...collection].flat() : [...collection];
      this.write(items.length);
      for (const item of items) this.write(item);
    } else if (ArrayBuffer.isView(object)) {
      this.views.set(id, { buffer: object.buffer, offset: object.byteOffset, length: (object as Uint8Array).length });
    } else {
      for (const field of fields) this.write((object as Fields)[field]);
    }
  }

  private write(value: unknown): void {
    if (typeof value === 'number') this.cell(Tag.number, value);
    else if (typeof value === 'string') this.cell(Tag.string, numberIn(this.strings, value));
    else if (typeof value === 'boolean') this.cell(value ? Tag.true : Tag.false);
    else if (value === null) this.cell(Tag.null);
    else if (value === undefined) this.cell(Tag.undefined);
    else if (typeof value !== 'object') throw new CheckpointError(`A checkpoint cannot hold a ${typeof value}.`);
    else if (this.constants.has(value)) this.cell(Tag.constant, this.constants.get(value));
    else this.cell(Tag.object, numberIn(this.ids, value));
  }

  private cell(tag: number, number?: number): void {
    if (this.tagCount >= MAX_CELLS || this.ids.size > MAX_OBJECTS) {
      throw new CheckpointError('The world is too large for a checkpoint.');
    }
    if (this.tagCount === this.tags.length) {
      const { tags, numbers } = this;
      this.tags = new Uint8Array(2 * tags.length);
      this.tags.set(tags);
      this.numbers = new Float64Array(2 * tags.length);
      this.numbers.set(numbers);
    }
    this.tags[this.tagCount++] = tag;
    if (number !== undefined) this.numbers[this.numberCount++] = number;
  }
}

function numberIn<Key>(numbered: Map<Key, number>, key: Key): number {
  return numbered.get(key) ?? numbered.set(key, numbered.size).size - 1;
}
