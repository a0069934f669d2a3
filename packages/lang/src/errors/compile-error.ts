import type { Span } from '../program/program.ts';
import { type ErrorCode, MESSAGES } from './catalogue.ts';

/** A fault in NetLogo text. */
export class CompileError extends Error {
  override readonly name = 'CompileError';
  readonly code: ErrorCode;
  readonly span: Span;
  /** The nearest known name, when the fault looks like a misspelling. */
  readonly suggestion: string | undefined;

  constructor(code: ErrorCode, message: string, { source, start, end }: Span, suggestion?: string) {
    super(message);
    this.code = code;
    this.span = { source, start, end };
    this.suggestion = suggestion;
  }
}

export function fail<Code extends ErrorCode>(
  code: Code,
  span: Span,
  ...details: Parameters<(typeof MESSAGES)[Code]>
): never {
  const message = MESSAGES[code] as (...details: unknown[]) => string;
  throw new CompileError(code, message(...details), span);
}
