import { Type } from '@hubbub/lang';
import type { PlotWidget } from '@hubbub/protocol';
import { agentLiterals, existingAgents } from '../files/agent-literals.ts';
import { ValueReader } from '../files/value-reader.ts';
import { Student } from '../hubnet/student.ts';
import { Transcript } from '../output/transcript.ts';
import { Pen } from '../plots/pen.ts';
import { List } from '../values/list.ts';
import type { Workspace } from '../workspace/workspace.ts';
import { Observer } from '../world/agent.ts';
import { AgentSet } from '../world/agent-set.ts';
import { NO_LINKS } from '../world/turtle.ts';

/** Fields of the engine's classes that hold no state: what opening the model makes, caches, and scratch space. */
const STATELESS: ReadonlySet<string> = new Set([
  ...['model', 'checked', 'program', 'dialect', 'host', 'compiler', 'code', 'constraints', 'readouts', 'variables'],
  ...['shapeNames', 'clientInterface', 'angles', 'steps', 'nearby', 'spareShuffle', 'jobCount'],
  ...['sets4', 'sets8', 'ring4', 'ring8', 'lookup', 'deathsSeen', 'mark'],
]);

export type Fields = Record<string, unknown>;

/** The fields of a class's instance that a checkpoint holds. A function in one was put there by the constructor. */
export function stateFields(instance: object): string[] {
  return Object.keys(instance).filter((key) => !STATELESS.has(key) && typeof (instance as Fields)[key] !== 'function');
}

/** Names all that a checkpoint can refer to, in the same way for every workspace of one model. */
export class Catalog {
  /** Objects that never change, and that the engine tells apart by identity. */
  readonly constants: readonly object[];
  /** Objects that last as long as the workspace, by path. Compiled code holds them, so they are restored in place. */
  readonly fixtures = new Map<string, object>();
  /** For each class whose instances come and go. Real constructors give them the layout that fast code expects. */
  readonly blanks = new Map<string, () => object>();
  /** The keys of `blanks`, by prototype. */
  readonly classNames = new Map<object, string>();

  constructor(workspace: Workspace) {
    const { rt, model } = workspace;
    const { world } = rt;
    const widgets = [...model.widgets, ...model.clientWidgets];
    const plots = widgets.filter((widget): widget is PlotWidget => widget.kind === 'plot');
    this.constants = [NO_LINKS, List.EMPTY, ...widgets, ...plots.flatMap(({ pens }) => pens)];

    const maker = (owner: object, name: string, ...inputs: unknown[]): (() => object) => {
      const Class = Reflect.get(owner, name);
      return () => new Class(...inputs);
    };
    const [patch] = world.grid.patches;
    const turtle = maker(world, 'ModelTurtle', 0, world.turtles, '', patch);
    const blanks = {
      Turtle: turtle,
      Patch: maker(world, 'ModelPatch', 0, 0, 0),
      Link: maker(world.network, 'ModelLink', 0, turtle(), turtle(), world.links, ''),
      List: () => List.of([]),
      // Deaths are counted afresh in each process, so the set must look for its dead again.
      AgentSet: () => Object.assign(new AgentSet(Type.TurtleSet, []), { deathsSeen: -1 }),
      Student: () => new Student(''),
      Transcript: () => new Transcript(0),
      Pen: () => new Pen(''),
      ValueReader: () => new ValueReader('', agentLiterals(world, existingAgents(world))),
      ...(plots.length > 0 && { Plot: () => rt.plots.create(plots[0]) }),
    };
    for (const [name, blank] of Object.entries(blanks)) {
      this.blanks.set(name, blank);
      this.classNames.set(Object.getPrototypeOf(blank()), name);
    }

    this.addFixture('rt', rt);
    for (const [name, breed] of [...world.breeds, ...world.linkBreeds]) this.addFixture(`breed ${name}`, breed);
    for (const [index, plot] of rt.plots.all.entries()) this.addFixture(`plot ${index}`, plot);
    for (const [index, slider] of Reflect.get(workspace, 'sliders')) this.addFixture(`slider ${index}`, slider);
  }

  /** Its parts are fixtures too: the instances in its fields, other than of classes that come and go. */
  private addFixture(path: string, fixture: object): void {
    if ([...this.fixtures.values()].includes(fixture)) return;
    this.fixtures.set(path, fixture);
    if (fixture instanceof Observer) return;
    for (const field of stateFields(fixture)) {
      const part = (fixture as Fields)[field];
      // These two point at one fixture or another as the model runs.
      if (field === 'rng' || field === 'current') continue;
      if (isInstance(part) && !this.classNames.has(Object.getPrototypeOf(part))) {
        this.addFixture(`${path}.${field}`, part);
      }
    }
  }
}

export const VIEWS = { Uint8Array, Uint16Array, Uint32Array, Int32Array, Float32Array, Float64Array } as const;

/** The name of one of JavaScript's own classes that a checkpoint can hold, if this is of one. */
export function builtInKind(value: object): string | undefined {
  if (Array.isArray(value)) return 'Array';
  if (value instanceof Map) return 'Map';
  if (value instanceof Set) return 'Set';
  if (Object.getPrototypeOf(value) === Object.prototype) return 'Object';
  return ArrayBuffer.isView(value) ? Object.entries(VIEWS).find(([, View]) => value instanceof View)?.[0] : undefined;
}

function isInstance(value: unknown): value is object {
  return typeof value === 'object' && value !== null && builtInKind(value) === undefined;
}
