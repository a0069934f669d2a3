import { fail } from '../runtime/errors.ts';
import { overflow } from '../runtime/faults.ts';
import { dump, typeName } from '../values/dump.ts';
import type { Value } from '../values/value.ts';
import { builtInOf } from './built-ins.ts';
import { gatherInOrder, gatherOnTorus, type Kernel, scatter } from './diffusion-kernels.ts';
import type { Patch } from './patch.ts';
import type { World } from './world.ts';

function isAllFinite(column: Float64Array): boolean {
  for (let i = 0; i < column.length; i++) if (!Number.isFinite(column[i])) return false;
  return true;
}

/** One `diffuse` or `diffuse4` in a model's code. It copies the variable into a column, and the results back. */
export class Diffusion {
  /** Both hold one number for each patch, in the patches' order. */
  private before = new Float64Array(0);
  private after = new Float64Array(0);
  /** Returns the first patch that holds no number, if there is one. */
  private readonly read: (patches: readonly Patch[], column: Float64Array) => Patch | undefined;
  private readonly write: (patches: readonly Patch[], before: Float64Array, after: Float64Array) => void;

  constructor(
    private readonly world: World,
    private readonly name: string,
    private readonly field: string,
    private readonly directions: 4 | 8,
  ) {
    // These are compiled so that each names its field, which V8 reads far faster than a computed one.
    const each = 'for (let i = 0; i < patches.length; i++)';
    const read = `${each} { const value = patches[i].${field}; if (typeof value !== "number") return patches[i]; column[i] = value; }`;
    this.read = new Function('patches', 'column', read) as Diffusion['read'];
    const builtIn = builtInOf<Patch>('patch', name);
    const store = builtIn ? 'set(patches[i], after[i])' : `patches[i].${field} = after[i]`;
    const write = `return (patches, before, after) => { ${each} if (after[i] !== before[i]) ${store}; };`;
    this.write = new Function('set', write)(builtIn?.set);
  }

  run(share: number): void {
    const { grid, topology, dialect } = this.world;
    const { patches } = grid;
    if (this.before.length !== patches.length) {
      this.before = new Float64Array(patches.length);
      this.after = new Float64Array(patches.length);
    }
    const odd = this.read(patches, this.before);
    if (odd) this.refuse(odd);
    const older: Kernel = topology.wrapsX && topology.wrapsY ? gatherOnTorus : scatter;
    (dialect.orderedDiffusion ? gatherInOrder : older)(topology, this.directions, share, this.before, this.after);
    if (!isAllFinite(this.after)) overflow();
    this.write(patches, this.before, this.after);
  }

  private refuse(patch: Patch): never {
    const value = patch[this.field as keyof Patch] as Value;
    const got = value === null ? 'NOBODY' : `the ${typeName(value)} ${dump(value)}`;
    return fail(
      `${patch} should contain a number in the ${this.name.toUpperCase()}  variable, but contains ${got} instead`,
    );
  }
}
