import type { Workspace } from '../workspace/workspace.ts';
import { Catalog, type Fields, stateFields, VIEWS } from './catalog.ts';
import { CHECKPOINT_FORMAT, type Checkpoint, CheckpointError, type Form, Tag, type ViewRecord } from './format.ts';

/**
 * Puts a newly opened workspace of the same model in a captured state, and returns the data captured with it.
 * Throws `CheckpointError`, with nothing changed, if the engine that made the checkpoint kept other fields.
 */
export function restore(workspace: Workspace, checkpoint: Checkpoint): unknown {
  const { format, forms, views } = checkpoint;
  const catalog = new Catalog(workspace);
  const kinds = new Set(forms.map(({ kind }) => kind));
  if (format !== CHECKPOINT_FORMAT || ![...catalog.fixtures.keys()].every((path) => kinds.has(path))) throw misfit();
  const makers = forms.map((form) => makerOf(form, catalog));
  const objects = Array.from(checkpoint.objects, (form, id) => makers[form](views.get(id) as ViewRecord));
  const read = cellReader(checkpoint, objects, catalog.constants);

  objects.forEach((object, id) => {
    const { kind, fields } = forms[checkpoint.objects[id]];
    if (Array.isArray(object)) for (let left = read() as number; left > 0; left--) object.push(read());
    else if (object instanceof Set) for (let left = read() as number; left > 0; left--) object.add(read());
    else if (object instanceof Map) for (let left = read() as number; left > 0; left -= 2) object.set(read(), read());
    else if (catalog.fixtures.has(kind)) for (const field of fields) refill(object as Fields, field, read());
    else for (const field of fields) (object as Fields)[field] = read();
  });
  const { grid } = workspace.rt.world;
  grid.reset(grid.patches);
  return (objects[0] as unknown[])[0];
}

const misfit = (): Error => new CheckpointError('This checkpoint was made by another release of the engine.');

function makerOf({ kind, fields }: Form, { fixtures, blanks }: Catalog): (view: ViewRecord) => object {
  if (kind === 'Array') return () => [];
  if (kind === 'Set') return () => new Set();
  if (kind === 'Map') return () => new Map();
  if (kind === 'Object') return () => ({});
  if (Object.hasOwn(VIEWS, kind)) {
    const View = VIEWS[kind as keyof typeof VIEWS] as Uint8ArrayConstructor;
    return ({ buffer, offset, length }) => new View(buffer, offset, length);
  }
  const fixture = fixtures.get(kind);
  const make = fixture ? () => fixture : blanks.get(kind);
  if (!make || !stateFields(make()).every((field) => fields.includes(field))) throw misfit();
  return make;
}

/** A fixture keeps a typed array that is the right size, since compiled code may hold that too. */
function refill(fixture: Fields, field: string, value: unknown): void {
  const held = fixture[field];
  if (ArrayBuffer.isView(held) && ArrayBuffer.isView(value) && held.byteLength === value.byteLength) {
    (held as Uint8Array).set(value as Uint8Array);
  } else {
    fixture[field] = value;
  }
}

function cellReader(checkpoint: Checkpoint, objects: readonly object[], constants: readonly object[]): () => unknown {
  const { tags, numbers, strings } = checkpoint;
  const plain = [undefined, null, false, true];
  let [nextTag, nextNumber] = [0, 0];
  return () => {
    const tag = tags[nextTag++];
    if (tag < Tag.number) return plain[tag];
    const number = numbers[nextNumber++];
    if (tag === Tag.string) return strings[number];
    if (tag !== Tag.number) return (tag === Tag.object ? objects : constants)[number];
    // A whole number read from a Float64Array is boxed, and would slow down every field that it is stored in.
    return Object.is(number | 0, number) ? number | 0 : number;
  };
}
