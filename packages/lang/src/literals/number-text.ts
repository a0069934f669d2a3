const MAX_EXACT = 2 ** 53;
const bits = new DataView(new ArrayBuffer(8));

/** A number as NetLogo prints it: whole numbers plainly, and the rest as Java does. */
export function numberText(value: number): string {
  return Number.isInteger(value) && Math.abs(value) <= MAX_EXACT ? `${value}` : javaDoubleText(value);
}

/** A number as Java 17 prints a double: `1.0`, `0.001`, `1.0E-4`, `1.2345E7`. */
export function javaDoubleText(value: number): string {
  if (!Number.isFinite(value)) return `${value}`;
  if (value === 0) return Object.is(value, -0) ? '-0.0' : '0.0';
  const size = Math.abs(value);
  if (size >= 1e-3 && size < 1e7) return Number.isInteger(value) ? `${value}.0` : `${value}`;
  const [digits, exponent] = significantDigits(size);
  return `${value < 0 ? '-' : ''}${digits[0]}.${digits.slice(1).replace(/0+$/, '') || '0'}E${exponent}`;
}

/** Java's digits are the shortest ones, except for huge numbers and powers of two, where it can print more. */
function significantDigits(size: number): [digits: string, exponent: number] {
  bits.setFloat64(0, size);
  const isPowerOfTwo = bits.getUint32(4) === 0 && (bits.getUint32(0) & 0xfffff) === 0;
  if (size >= MAX_EXACT && size < 2 ** 63) return longDigits(size);
  if (size >= MAX_EXACT || isPowerOfTwo) return generatedDigits(isPowerOfTwo);
  if (size === Number.MIN_VALUE) return ['49', -324];
  const [mantissa, exponent] = size.toExponential().split('e');
  return [mantissa.replace('.', ''), Number(exponent)];
}

/** A number that fits a 64-bit integer prints whole, rounded only in the places that are below a quarter step. */
function longDigits(size: number): [string, number] {
  const spareBits = (bits.getUint16(0) >> 4) - 1023 - 54;
  const unit = 10n ** BigInt(spareBits > 1 ? `${2 ** spareBits}`.length - 1 : 0);
  const digits = `${((BigInt(size) + unit / 2n) / unit) * unit}`;
  return [digits, digits.length - 1];
}

/** Steele and White's digit generation for the number in `bits`, with one margin on both sides and two digits at least. */
function generatedDigits(isPowerOfTwo: boolean): [string, number] {
  const power = (bits.getUint16(0) >> 4) - 1075 - 2;
  let exponent = Number(bits.getFloat64(0).toExponential(25).split('e')[1]);
  const above = 2n ** BigInt(Math.max(power, 0)) * 10n ** BigInt(Math.max(-exponent, 0));
  const scale = 2n ** BigInt(Math.max(-power, 0)) * 10n ** BigInt(Math.max(exponent, 0));
  let rest = ((bits.getBigUint64(0) & (2n ** 52n - 1n)) | (2n ** 52n)) * 4n * above;
  let margin = (isPowerOfTwo ? 1n : 2n) * above;
  let digits = 0n;
  for (let count = 1; ; count++) {
    digits = digits * 10n + rest / scale;
    rest %= scale;
    // Java counts the margin's own edge as close enough only where its arithmetic outgrows 64 bits.
    const [low, high] = [rest < margin, rest + margin + (exponent > 25 ? 1n : 0n) > scale];
    if (count > 1 && (low || high)) {
      const past = 2n * rest - scale;
      if (high && (!low || past > 0n || (past === 0n && digits % 2n === 1n))) digits++;
      if (`${digits}`.length > count) exponent++;
      return [`${digits}`, exponent];
    }
    rest *= 10n;
    margin *= 10n;
  }
}
