import { cases } from '../workspace/testing/cases.ts';

const TOO_LARGE = 'error: math operation produced a number too large for NetLogo';

cases({
  precedence: `
    1 + 2 * 3 ^ 2 => 19
    2 ^ 3 ^ 2 => 64
    10 - 3 - (- 2) => 9
    12 / 2 / 3 => 2`,
  'mod follows the divisor, and remainder the dividend': `
    (list (-8 mod 3) (8 mod -3) (remainder -8 3) (5.5 mod 2)) => [1 -1 -2 1.5]`,
  rounding: `
    (list round 4.5 round -4.5 int -4.7 floor -4.2 ceiling 4.2 abs -3) => [5 -4 -4 -5 5 3]
    list precision 1.23456 3 precision 3834 -3 => [1.235 4000]`,
  'angles are in degrees, clockwise from north': `
    (list sin 90 cos 180 asin 1 acos 1 atan 1 -1 atan -1 0) => [1 -1 90 0 135 270]
    (list subtract-headings 5 355 subtract-headings 0 180) => [10 180]
    atan 0 0 => error: atan is undefined when both inputs are zero.`,
  'numbers print as Java prints them': `
    (list 1e6 0.001 0.0001 12345678.5 1e21 (0.1 + 0.2)) => [1000000 0.001 1.0E-4 1.23456785E7 1.0E21 0.30000000000000004]`,
  'what has no answer is an error': `
    1 / g => error: Division by zero.
    1 mod g => error: Division by zero.
    sqrt -1 => error: The square root of -1 is an imaginary number.
    ln 0 => error: Can't take logarithm of 0.
    -8 ^ 0.5 => error: math operation produced a non-number`,
  'an overflow is an error, wherever in a formula it happens': `
    > set g 1e308
    g + g => ${TOO_LARGE}
    (- g) - g => ${TOO_LARGE}
    g * 2 => ${TOO_LARGE}
    g / 0.5 => ${TOO_LARGE}
    g * g * 0 => ${TOO_LARGE}
    (g + g) / 4 => ${TOO_LARGE}
    1 / (g * g) => ${TOO_LARGE}
    sum list g g => ${TOO_LARGE}
    [ distancexy g g ] of patch 0 0 => ${TOO_LARGE}
    > reset-ticks tick-advance g tick-advance g => ${TOO_LARGE}
    (g + 1) * 0.5 / 2 => 2.5E307`,
  'random stays on its side of zero': `
    sort remove-duplicates n-values 200 [ random 2.5 ] => [0 1 2]
    sort remove-duplicates n-values 200 [ random -3 ] => [-2 -1 0]
    random 0 => 0
    random-normal 0 -1 => error: random-normal's second input can't be negative.`,
  'the distributions have their means': `
    round mean n-values 4000 [ random-normal 7 2 ] => 7
    round mean n-values 4000 [ random-exponential 3 ] => 3
    round mean n-values 4000 [ random-poisson 4 ] => 4
    round mean n-values 4000 [ random-gamma 6 3 ] => 2`,
});
