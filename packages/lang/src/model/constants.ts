import type { Literal } from '@hubbub/protocol';
import { CompileError } from '../errors/compile-error.ts';
import { readLiteral } from '../literals/read-literal.ts';
import { quote } from './escapes.ts';

/** The constant that `text` spells, or undefined if it is anything else. */
export function parseConstant(text: string): Literal | undefined {
  try {
    return readLiteral<Literal>(text, { list: (items) => items });
  } catch (error) {
    if (error instanceof CompileError) return undefined;
    throw error;
  }
}

export function printConstant(value: Literal): string {
  if (value === null) return 'nobody';
  if (typeof value === 'string') return quote(value);
  if (typeof value === 'object') return `[${value.map(printConstant).join(' ')}]`;
  // NetLogo refuses a whole number past 2^53 unless it has an exponent.
  if (typeof value === 'number' && Math.abs(value) > 2 ** 53) return value.toExponential().replace('e+', 'E');
  return String(value);
}
