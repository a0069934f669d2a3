import {
  type Argument,
  type CommandBlock,
  type CommandName,
  type Expression,
  inputType,
  type PrimitiveUse,
  type ReporterName,
  type Signature,
} from '@hubbub/lang';
import type { CommandImplementation, ReporterImplementation } from '../primitives/define.ts';
import type { Breed } from '../world/breed.ts';
import { checkedInput } from './checks.ts';
import { weighed } from './costs.ts';
import type { Js } from './js.ts';
import type { Scope } from './scope.ts';
import { wordAt } from './source-map.ts';

/** One use of a primitive, as its emitter sees it. Asking for an input generates that input's code. */
export class Use<Name> {
  constructor(
    readonly scope: Scope,
    readonly node: PrimitiveUse<Name>,
    readonly signature: Signature,
  ) {}

  /** The same use, for code that is written somewhere else. */
  in(scope: Scope): Use<Name> {
    return new Use(scope, this.node, this.signature);
  }

  get args(): readonly Argument[] {
    return this.node.args;
  }

  get self(): string {
    return this.scope.self.name;
  }

  /** The primitive as the model spells it, in upper case. */
  get word(): string {
    return wordAt(this.node.span).toUpperCase();
  }

  /** The breed that this use names, or else all the turtles or links. */
  breed(kind: 'turtle' | 'link'): Breed {
    const { world } = this.scope.compiler.rt;
    const [breeds, all] = kind === 'turtle' ? [world.breeds, world.turtles] : [world.linkBreeds, world.links];
    return (this.node.breed && breeds.get(this.node.breed.plural)) ?? all;
  }

  unchecked(index: number): Js {
    return this.scope.compiler.expression(this.scope, this.args[index] as Expression);
  }

  /** An input that fits the signature, or else `expected`. */
  input(index: number, expected = inputType(this.signature, index, this.args.length)): Js {
    return weighed(`${this.node.name}`, checkedInput(this.scope, this.unchecked(index), expected, this.word));
  }

  inputs(): Js[] {
    return this.args.map((_, index) => this.input(index));
  }

  /** The statements of a command block, which the running agent runs unless `scope` says otherwise. */
  block(index: number, scope: Scope = this.scope): string {
    return this.scope.compiler.block(scope, this.args[index] as CommandBlock);
  }

  call(run: unknown, ...args: readonly (Js | string)[]): string {
    return this.scope.call(run, ...args);
  }

  /** The call of an implementation that is a function. */
  invoke(implementation: Exclude<ReporterImplementation | CommandImplementation, { form: 'emitted' }>): string {
    if (typeof implementation === 'function') return this.call(implementation, 'rt', ...this.inputs());
    const { form, run } = implementation;
    const context = form === 'pure' ? [] : ['rt', this.self];
    if (form === 'breed') context.push(this.scope.link(this.breed('link')));
    return this.call(run, ...context, ...this.inputs());
  }
}

export type ReporterUse = Use<ReporterName>;
export type CommandUse = Use<CommandName>;
