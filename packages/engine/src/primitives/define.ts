import type { CommandName, ReporterName } from '@hubbub/lang';
import type { Js } from '../codegen/js.ts';
import type { CommandUse, ReporterUse } from '../codegen/use.ts';
import type { Runtime } from '../runtime/runtime.ts';
import type { Value } from '../values/value.ts';

// A primitive is a function, which generated code calls with inputs that already fit its signature, or else an
// emitter of code. A primitive that takes any number of inputs gets them as further arguments.

type Plain<Result> = (rt: Runtime, ...inputs: never[]) => Result;

interface Called<Result> {
  readonly form: 'pure' | 'agent' | 'breed';
  readonly run: (...inputs: never[]) => Result;
}

export interface Emitted<Use, Code> {
  readonly form: 'emitted';
  readonly emit: (use: Use) => Code;
}

export type ReporterImplementation = Plain<Value> | Called<Value> | Emitted<ReporterUse, Js | string>;
export type CommandImplementation = Plain<unknown> | Called<unknown> | Emitted<CommandUse, string>;

/** A family of primitives: write `export const x = { ... } satisfies Reporters`, and list it in `index.ts`. */
export type Reporters = Partial<Record<ReporterName, ReporterImplementation>>;
export type Commands = Partial<Record<CommandName, CommandImplementation>>;

/** `(...inputs)`: it depends on nothing else, and changes nothing. */
export function pure<Result>(run: (...inputs: never[]) => Result): Called<Result> {
  return { form: 'pure', run };
}

/** `(rt, self, ...inputs)`, where `self` is of a kind that the signature allows. */
export function withAgent<Result>(run: (rt: Runtime, self: never, ...inputs: never[]) => Result): Called<Result> {
  return { form: 'agent', run };
}

/** `(rt, self, breed, ...inputs)`, for a link primitive. `breed` is `links` in its generic form. */
export function withLinkBreed<Result>(
  run: (rt: Runtime, self: never, breed: never, ...inputs: never[]) => Result,
): Called<Result> {
  return { form: 'breed', run };
}

export function isEmitted<Use, Code>(
  implementation: Plain<unknown> | Called<unknown> | Emitted<Use, Code>,
): implementation is Emitted<Use, Code> {
  return typeof implementation !== 'function' && implementation.form === 'emitted';
}

export type ReporterEmitter = Emitted<ReporterUse, Js | string>;
export type CommandEmitter = Emitted<CommandUse, string>;

export function emitReporter(emit: (use: ReporterUse) => Js | string): ReporterEmitter {
  return { form: 'emitted', emit };
}

export function emitCommand(emit: (use: CommandUse) => string): CommandEmitter {
  return { form: 'emitted', emit };
}
