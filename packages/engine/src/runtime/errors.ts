import type { Span } from '@hubbub/lang';

/** One level of a model's call stack. `span` is where that procedure had got to. */
export interface CallFrame {
  readonly procedure: string;
  readonly span: Span;
}

const JS_FRAMES_KEPT = 60;

/** A NetLogo runtime error, which `carefully` can catch. The runtime fills in where it happened. */
export class ModelError extends Error {
  override readonly name = 'ModelError';
  /** Who was running: "observer", "wolf 3", "patch 0 1". */
  agent: string | undefined;
  /** The word that failed, in upper case. */
  primitive: string | undefined;
  span: Span | undefined;
  /** Innermost first. */
  callStack: readonly CallFrame[] = [];

  constructor(message: string) {
    // The JavaScript stack is the only record of the model's: see codegen/source-map.ts.
    const limit = Error.stackTraceLimit;
    Error.stackTraceLimit = JS_FRAMES_KEPT;
    super(message);
    Error.stackTraceLimit = limit;
  }
}

/** Thrown by the host to stop whatever is running. `carefully` does not catch it. */
export class Halt extends Error {
  override readonly name = 'Halt';

  constructor() {
    super('Halted.');
  }
}

export function fail(message: string): never {
  throw new ModelError(message);
}
