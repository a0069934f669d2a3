import type { Literal } from '@hubbub/protocol';
import { quote, unescapeText } from './escapes.ts';

const NAMED = new Map<string, Literal>([
  ['true', true],
  ['false', false],
  ['nobody', null],
  ['e', Math.E],
  ['pi', Math.PI],
  ['black', 0],
  ['white', 9.9],
  ['grey', 5],
  ...'gray red orange brown yellow green lime turquoise cyan sky blue violet magenta pink'
    .split(' ')
    .map((name, index): [string, Literal] => [name, 5 + 10 * index]),
]);

/** The constant that `text` spells, or undefined if it is anything else. */
export function parseConstant(text: string): Literal | undefined {
  const open: Literal[][] = [[]];
  for (const [token] of text.matchAll(/"(?:[^"\\]|\\.)*"|[^\s[\]"]+|\S/g)) {
    if (token === '[') {
      if (open.push([]) > 100) return undefined;
      continue;
    }
    const value =
      token === ']'
        ? open.pop()
        : /^"./s.test(token)
          ? unescapeText(token.slice(1, -1))
          : /^-?\.?\d/.test(token)
            ? Number(token)
            : NAMED.get(token.toLowerCase());
    if (value === undefined || Number.isNaN(value) || open.length === 0) return undefined;
    open[open.length - 1].push(value);
  }
  return open.length === 1 && open[0].length === 1 ? open[0][0] : undefined;
}

export function printConstant(value: Literal): string {
  if (value === null) return 'nobody';
  if (typeof value === 'string') return quote(value);
  if (typeof value === 'object') return `[${value.map(printConstant).join(' ')}]`;
  // NetLogo refuses a whole number past 2^53 unless it has an exponent.
  if (typeof value === 'number' && Math.abs(value) > 2 ** 53) return value.toExponential().replace('e+', 'E');
  return String(value);
}
