import { Type } from '@hubbub/lang';
import { SCAN_SHIFT } from '../codegen/costs.ts';
import { isOnly, PRIMITIVE_TYPES, quote } from '../codegen/js.ts';
import type { ReporterUse } from '../codegen/use.ts';
import { subtractHeadings } from '../math/angles.ts';
import { pow } from '../math/pow.ts';
import { roundBinary, roundDecimal, toInt } from '../math/rounding.ts';
import { fail } from '../runtime/errors.ts';
import type { Runtime } from '../runtime/runtime.ts';
import { compare, equals } from '../values/equality.ts';
import { List } from '../values/list.ts';
import { javaDoubleText, messageNumber } from '../values/number-text.ts';
import type { Value } from '../values/value.ts';
import { arithmetic, divisionByZero } from './arithmetic.ts';
import { emitReporter, pure, type ReporterEmitter, type Reporters } from './define.ts';
import { countAgainstZero } from './queries.ts';

export function finite(value: number): number {
  if (Number.isFinite(value)) return value;
  return fail(`math operation produced ${Number.isNaN(value) ? 'a non-number' : 'a number too large for NetLogo'}`);
}

/** Drops the fraction of a number that is small enough for every whole number near it to exist. */
export function wholeNumber(value: number): number {
  if (Math.abs(value) > 9007199254740992) {
    fail(`${javaDoubleText(value)} is too large to be represented exactly as an integer in NetLogo`);
  }
  return Math.trunc(value) + 0;
}

const comparison = (operator: string): ReporterEmitter =>
  emitReporter((use) => {
    const asAny = countAgainstZero(use);
    if (asAny) return asAny;
    const sides = [use.unchecked(0), use.unchecked(1)];
    if (sides.every((side) => isOnly(side, Type.Number))) return `(${sides[0].code} ${operator} ${sides[1].code})`;
    const [a, b] = [use.scope.temp(), use.scope.temp()];
    const areNumbers = [a, b]
      .filter((_, side) => !isOnly(sides[side], Type.Number))
      .map((name) => `typeof ${name} === "number"`);
    const general = `${use.call(compare, quote(operator), a, b)} ${operator} 0`;
    return `(${a} = ${sides[0].code}, ${b} = ${sides[1].code}, ${areNumbers.join(' && ')} ? ${a} ${operator} ${b} : ${general})`;
  });

function equalObjects(rt: Runtime, a: Value, b: Value): boolean {
  if (a instanceof List) rt.spend(a.length >> SCAN_SHIFT);
  return equals(a, b);
}

function equality(use: ReporterUse): string {
  const [left, right] = [use.unchecked(0), use.unchecked(1)];
  if (isOnly(left, PRIMITIVE_TYPES) || isOnly(right, PRIMITIVE_TYPES)) return `(${left.code} === ${right.code})`;
  const nobody = use.args.findIndex((arg) => arg.kind === 'constant' && arg.value === null);
  if (nobody >= 0) return `((t = ${nobody === 0 ? right.code : left.code}) === null || t.dead === true)`;
  const [a, b] = [use.scope.temp(), use.scope.temp()];
  const general = `typeof ${a} === "object" && ${use.call(equalObjects, 'rt', a, b)}`;
  return `(${a} = ${left.code}, ${b} = ${right.code}, ${a} === ${b} || (${general}))`;
}

function logarithm(value: number): number {
  return value > 0 ? Math.log(value) : fail(`Can't take logarithm of ${messageNumber(value)}.`);
}

function arcTangent({ world }: Runtime, x: number, y: number): number {
  if (x === 0) return y === 0 ? fail('atan is undefined when both inputs are zero.') : y > 0 ? 0 : 180;
  if (y === 0) return x > 0 ? 90 : 270;
  const heading = finite(world.angles.degrees(Math.atan2(x, y)) + 360);
  return heading < 360 ? heading : heading - 360;
}

function tangent({ world, dialect }: Runtime, degrees: number): number {
  if (dialect.exactTangent && degrees % 90 === 0) return degrees % 180 === 0 ? 0 : finite(Number.POSITIVE_INFINITY);
  return finite(Math.tan(world.angles.radians(degrees)));
}

/** `precision`, as the model's version of NetLogo does it. */
export function roundTo({ dialect }: Runtime, value: number, places: number): number {
  return dialect.decimalRounding ? roundDecimal(value, places) : roundBinary(value, places);
}

const roundHalfUp = (value: number): number => Math.round(value) + 0;
const roundByAddingHalf = (value: number): number =>
  Math.abs(value) < 2 ** 52 ? Math.floor(value + 0.5) : roundBinary(value, 0);

export const mathReporters = {
  '+': arithmetic,
  '-': arithmetic,
  '*': arithmetic,
  '/': arithmetic,
  '^': pure((base: number, exponent: number) => finite(exponent === 2 ? base * base : pow(base, exponent))),
  mod: pure((a: number, b: number) => (b === 0 ? divisionByZero() : finite(a - Math.floor(a / b) * b))),
  remainder: pure((a: number, b: number) => (b === 0 ? divisionByZero() : finite(a % b))),
  '<': comparison('<'),
  '<=': comparison('<='),
  '>': comparison('>'),
  '>=': comparison('>='),
  '=': emitReporter((use) => countAgainstZero(use) ?? equality(use)),
  '!=': emitReporter((use) => countAgainstZero(use) ?? `(!${equality(use)})`),
  abs: emitReporter((use) => `Math.abs(${use.input(0).code})`),
  floor: emitReporter((use) => `Math.floor(${use.input(0).code})`),
  ceiling: emitReporter((use) => `Math.ceil(${use.input(0).code})`),
  int: pure(wholeNumber),
  round: emitReporter((use) =>
    use.call(use.scope.compiler.rt.dialect.decimalRounding ? roundHalfUp : roundByAddingHalf, use.input(0)),
  ),
  precision: (rt, value: number, places: number) => finite(roundTo(rt, value, toInt(places))),
  sqrt: pure((value: number) =>
    value < 0 ? fail(`The square root of ${messageNumber(value)} is an imaginary number.`) : Math.sqrt(value),
  ),
  // V8 corrects fdlibm's one-bit error for exp(1), and Java does not.
  exp: pure((value: number) => (value === 1 ? Math.E + 2 ** -51 : finite(Math.exp(value)))),
  ln: pure((value: number) => finite(logarithm(value))),
  log: pure((value: number, base: number) => {
    const natural = logarithm(value);
    return base > 0
      ? finite(natural / Math.log(base))
      : fail(`${messageNumber(base)} isn't a valid base for a logarithm.`);
  }),
  sin: ({ world }, degrees: number) => world.angles.sin(degrees),
  cos: ({ world }, degrees: number) => world.angles.cos(degrees),
  tan: tangent,
  asin: ({ world }, value: number) => finite(world.angles.degrees(Math.asin(value))),
  acos: ({ world }, value: number) => finite(world.angles.degrees(Math.acos(value))),
  atan: arcTangent,
  'subtract-headings': pure(subtractHeadings),
} satisfies Reporters;
