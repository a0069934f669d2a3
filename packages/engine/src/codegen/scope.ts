import { type AgentMask, Agents, type Local, type ProcedureCall, type Span, Type } from '@hubbub/lang';
import { fail } from '../runtime/errors.ts';
import { type Js, js, quote } from './js.ts';
import type { LocalUsage } from './locals.ts';
import type { Script } from './script.ts';

/** A variable in generated code that holds an actor, and who it can be. */
export interface ActorName {
  readonly name: string;
  readonly agents: AgentMask;
}

/** The statements by which the running code leaves early. */
export interface Exits {
  readonly stop: string;
  readonly report: (value: string) => string;
  /** For when the running agent has died. */
  readonly death: string;
}

interface Traits {
  readonly script: Script;
  /** The name that error messages give to this code. */
  readonly procedure: string;
  readonly usage: LocalUsage;
  /** The spare variables of the JavaScript function being written. */
  readonly temps: string[];
  readonly self: ActorName;
  /** It holds null, or the observer, when there is no `myself`. */
  readonly myself: ActorName;
  readonly locals: ReadonlyMap<Local, Js>;
  readonly exits: Exits;
  /** The variable that holds the error, inside the second block of `carefully`. */
  readonly caught?: string;
  /** The variable that tracks whether the last procedure called ended by `stop`, in a button's own code. */
  readonly stopped?: string;
  /** The variable in which a loop over members leaves the type of the set that they come from. */
  readonly sourceType?: string;
  /** For each call that ends the procedure by calling it again, the statements that start it over with these inputs. */
  readonly restarts?: ReadonlyMap<ProcedureCall, (inputs: readonly Js[]) => string>;
  /** The function is a generator, which yields between one agent's turn and the next's. */
  readonly resumable: boolean;
  /** Nothing here can be interrupted, so `ask-concurrent` is just `ask`. */
  readonly exclusive: boolean;
}

/** Variables are `$` and a number, or `$$` and a number when a closure shares them and they can change. */
const VARIABLES = /\$(\$?)(\d+)/g;

/** Everything that the code for one spot in a procedure depends on. */
export class Scope {
  constructor(readonly traits: Traits) {}

  get self(): ActorName {
    return this.traits.self;
  }

  get compiler(): Script['compiler'] {
    return this.traits.script.compiler;
  }

  /** The first two arguments of every generated procedure. */
  get actors(): string {
    return `${this.self.name}, ${this.traits.myself.name}`;
  }

  with(changes: Partial<Traits>): Scope {
    return new Scope({ ...this.traits, ...changes });
  }

  /** The scope of a block that this scope's agent hands to another. */
  asked(agent: ActorName): Scope {
    return this.with({ self: agent, myself: this.self });
  }

  narrowed(agents: AgentMask): Scope {
    return this.with({ self: { name: this.self.name, agents: this.self.agents & agents || agents } });
  }

  /** Adds a local, which starts with a value of `type`. Returns its name too. */
  declaring(local: Local, type: number): [Scope, string] {
    const { usage, locals } = this.traits;
    const changes = usage.assigned.has(local);
    const name = changes && usage.captured.has(local) ? `$${this.name()}` : this.name();
    return [this.with({ locals: new Map(locals).set(local, js(name, changes ? Type.Any : type)) }), name];
  }

  /** A new name, for the caller to declare. */
  name(): string {
    return `$${this.traits.script.nextNumber()}`;
  }

  label(): string {
    return `L${this.traits.script.nextNumber()}`;
  }

  /** A new, declared variable. The variable `t` is always there too, for a value that is used at once. */
  temp(): string {
    const name = this.name();
    this.traits.temps.push(name);
    return name;
  }

  link(value: unknown): string {
    return this.traits.script.link(value);
  }

  call(run: unknown, ...args: readonly (Js | string)[]): string {
    return `${this.link(run)}(${args.map((arg) => (typeof arg === 'string' ? arg : arg.code)).join(', ')})`;
  }

  fail(message: string): string {
    return this.call(fail, quote(message));
  }

  /** Blames errors in this code on a word of the model. */
  at(span: Span, code: string, calls = false): string {
    return this.traits.script.at({ procedure: this.traits.procedure, span, calls }, code);
  }

  /** The braced body of a new JavaScript function. */
  functionBody(write: (inner: Scope) => string): string {
    const temps = ['t'];
    const statements = write(this.with({ temps, sourceType: undefined }));
    return `{ let ${temps.join(', ')}; ${statements} }`;
  }

  /**
   * An expression for statements that end in `return`. They become a function of their own, to which the variables
   * that they mention are passed, so that a loop inside an expression costs no closure.
   */
  lift(write: (inner: Scope) => string): string {
    const { script } = this.traits;
    const firstInner = script.nextNumber();
    const body = this.functionBody(write);
    const outer = [...body.matchAll(VARIABLES)].filter((match) => Number(match[2]) < firstInner);
    if (outer.some((match) => match[1])) return `(() => ${body})()`;
    const call = `f${firstInner}(${[...new Set(outer.map((match) => match[0]))].join(', ')})`;
    script.define(`const f${firstInner} = function ${call} ${body};`);
    return call;
  }

  /** A statement that leaves if the running agent has died. */
  leaveIfDead(): string {
    const isMortal = this.self.agents & (Agents.turtle | Agents.link);
    return isMortal ? `if (${this.self.name}.dead) ${this.traits.exits.death}` : '';
  }
}

/** Counts one step against the budget that makes running code poll its host. */
export const SPEND_STEP = 'if (--rt.budget < 0) rt.poll();';
