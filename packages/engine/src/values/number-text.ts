export { javaDoubleText, numberText } from '@hubbub/lang';

/** A number as the desktop's error messages show it: with thousands separated, and three decimals at most. */
export function messageNumber(value: number): string {
  return value.toLocaleString('en-US', { maximumFractionDigits: 3 });
}
