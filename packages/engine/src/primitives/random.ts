import { gamma } from '../random/gamma.ts';
import { fail } from '../runtime/errors.ts';
import type { Runtime } from '../runtime/runtime.ts';
import { numberText } from '../values/number-text.ts';
import { type Commands, emitReporter, type Reporters } from './define.ts';
import { finite, wholeNumber } from './math.ts';

function random({ rng }: Runtime, limit: number): number {
  if (limit > 0 && limit === (limit | 0)) return rng.below(limit | 0);
  wholeNumber(limit);
  if (limit > 0) return rng.below(Math.ceil(limit));
  return limit < 0 ? 0 - rng.below(Math.ceil(-limit)) : 0;
}

function poisson(rt: Runtime, mean: number): number {
  let count = 0;
  const gap = (): number => -Math.log(1 - rt.rng.unit());
  for (let time = gap(); time <= mean; time += gap()) {
    count++;
    rt.spend(1);
  }
  return count;
}

export const randomCommands = {
  'random-seed': (rt, value: number) => {
    const seed = Math.trunc(value);
    if (seed !== (seed | 0)) {
      fail(`${numberText(value)} is not in the allowable range for random seeds (-2147483648 to 2147483647)`);
    }
    rt.rng.setSeed(seed);
    if (rt.dialect.seedsPlotGenerator && rt.rng === rt.mainRng) rt.plotRng.setSeed(seed);
  },
} satisfies Commands;

export const randomReporters = {
  random: emitReporter((use) => {
    const [limit] = use.args;
    const isCount =
      limit.kind === 'constant' &&
      typeof limit.value === 'number' &&
      limit.value > 0 &&
      limit.value === (limit.value | 0);
    return isCount ? `rt.rng.below(${use.input(0).code})` : use.call(random, 'rt', use.input(0));
  }),
  'random-float': emitReporter((use) => `(${use.input(0).code} * rt.rng.unit())`),
  'random-normal': ({ rng }, mean: number, deviation: number) =>
    deviation < 0 ? fail("random-normal's second input can't be negative.") : finite(mean + deviation * rng.gaussian()),
  'random-exponential': ({ rng }, mean: number) => finite(-mean * Math.log(rng.unit())),
  'random-poisson': poisson,
  'random-gamma': ({ rng }, shape: number, rate: number) =>
    shape > 0 && rate > 0
      ? finite(gamma(rng, finite(shape)) / rate)
      : fail('Both inputs to RANDOM-GAMMA must be positive.'),
  'random-xcor': ({ rng, world: { topology } }) => topology.left + rng.unit() * topology.width,
  'random-ycor': ({ rng, world: { topology } }) => topology.bottom + rng.unit() * topology.height,
  'random-pxcor': ({ rng, world: { topology } }) => topology.minPxcor + rng.index(topology.width),
  'random-pycor': ({ rng, world: { topology } }) => topology.minPycor + rng.index(topology.height),
  'new-seed': ({ host }) => host.newSeed(),
  '__random-state': ({ rng }) => rng.save(),
} satisfies Reporters;
