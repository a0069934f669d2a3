import { ModelError } from '@hubbub/engine';
import { CompileError, ModelFileError, positionOf, type Span } from '@hubbub/lang';
import type { ErrorDetails, ErrorKind, Position } from './api.d.ts';

export class HubbubError extends Error {
  override readonly name: string = 'HubbubError';

  constructor(
    readonly kind: ErrorKind,
    message: string,
    readonly details: ErrorDetails = {},
  ) {
    super(message);
  }
}

const locate = (span: Span): Position => ({ source: span.source.name, ...positionOf(span) });

/** Puts anything that was thrown in the API's terms. `output` is what the failed code had printed. */
export function toHubbubError(thrown: unknown, output?: string): HubbubError {
  if (thrown instanceof HubbubError) return new HubbubError(thrown.kind, thrown.message, { output, ...thrown.details });
  if (thrown instanceof ModelFileError) return new HubbubError('file', thrown.message);
  if (thrown instanceof CompileError)
    return new HubbubError('compile', thrown.message, { position: locate(thrown.span), suggestion: thrown.suggestion });
  if (thrown instanceof ModelError) {
    const { agent, primitive, span, callStack } = thrown;
    const calls = callStack.map(({ procedure }) => procedure);
    return new HubbubError('runtime', thrown.message, {
      position: span && locate(span),
      agent,
      primitive,
      calls,
      stack: callStack.map((frame) => ({ procedure: frame.procedure, ...locate(frame.span) })),
      output,
    });
  }
  const fault = new HubbubError('runtime', `Hubbub failed unexpectedly: ${thrown}`, { output });
  fault.cause = thrown;
  return fault;
}
