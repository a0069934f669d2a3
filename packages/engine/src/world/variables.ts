import type { Program } from '@hubbub/lang';
import type { AgentKind } from '@hubbub/protocol';
import type { Value } from '../values/value.ts';
import type { Actor } from './agent.ts';

type Fields = Record<string, Value>;

/**
 * The declared variables of one kind of agent. Each is a plain field, `v0`, `v1` and so on, of a subclass made for
 * the model. Every turtle has a field for every breed's variables, so that all turtles have one object shape.
 */
export class Variables {
  private readonly fields: ReadonlyMap<string, string>;
  /** Sets all of them to 0. */
  readonly reset: (agent: Actor) => void;
  readonly copy: (from: Actor, to: Actor) => void;

  constructor(names: readonly string[]) {
    this.fields = new Map([...new Set(names)].map((name, index) => [name, `v${index}`]));
    this.reset = new Function(
      'agent',
      this.each((field) => `agent.${field} = 0;`),
    ) as Variables['reset'];
    this.copy = new Function(
      'from',
      'to',
      this.each((field) => `to.${field} = from.${field};`),
    ) as Variables['copy'];
  }

  static of(program: Program): Record<AgentKind, Variables> {
    return {
      observer: new Variables([...program.interfaceGlobals, ...program.globals]),
      turtle: new Variables([...program.turtlesOwn, ...program.breeds.flatMap((breed) => breed.variables)]),
      patch: new Variables(program.patchesOwn),
      link: new Variables([...program.linksOwn, ...program.linkBreeds.flatMap((breed) => breed.variables)]),
    };
  }

  /** Undefined for a name that the model does not declare. */
  fieldOf(name: string): string | undefined {
    return this.fields.get(name);
  }

  get(agent: Actor, name: string): Value {
    return (agent as unknown as Fields)[this.declared(name)];
  }

  set(agent: Actor, name: string, value: Value): void {
    (agent as unknown as Fields)[this.declared(name)] = value;
  }

  /** A subclass of `base` with these fields. */
  extend<Class>(base: Class): Class {
    const fields = this.each((field) => `this.${field} = 0;`);
    return new Function(
      'Base',
      `return class extends Base { constructor(a, b, c, d, e) { super(a, b, c, d, e); ${fields} } }`,
    )(base);
  }

  private declared(name: string): string {
    const field = this.fields.get(name);
    if (field === undefined) throw new Error(`The model declares no variable "${name}".`);
    return field;
  }

  private each(statement: (field: string) => string): string {
    return [...this.fields.values()].map(statement).join(' ');
  }
}
