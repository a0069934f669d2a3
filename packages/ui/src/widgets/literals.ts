import type { Literal } from '@hubbub/protocol';

/** A constant as NetLogo's `print` shows it. */
export function literalText(value: Literal): string {
  if (value === null) return 'nobody';
  return typeof value === 'object' ? `[${value.map(literalText).join(' ')}]` : String(value);
}

/** The number that a person typed, or undefined. A lone comma is a decimal point, unless it could mark thousands. */
export function parseTypedNumber(text: string): number | undefined {
  const plain = text
    .normalize('NFKC')
    .trim()
    .replace('−', '-')
    .replace(/^(-?\d*),(\d{1,2}|\d{4,})$/, '$1.$2');
  if (!/^[-+]?(\d+\.?\d*|\.\d+)(e[-+]?\d+)?$/i.test(plain)) return undefined;
  return Number.isFinite(Number(plain)) ? Number(plain) : undefined;
}
