import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Halt } from '../runtime/errors.ts';
import { bench, plot } from '../workspace/testing/bench.ts';
import { DECLARATIONS, outcome, smallWorld } from '../workspace/testing/cases.ts';
import { HELPERS, POPULATE, randomCommands } from '../workspace/testing/programs.ts';
import { OPTIMIZATIONS } from './optimizations.ts';

const HALTED = 'halted';

/** Runs commands, and halts them at the host's first poll. Anything but a result or a proper error is thrown. */
function attempt({ run, host }, commands) {
  host.poll = () => {
    throw new Halt();
  };
  try {
    return outcome(() => run(commands));
  } catch (error) {
    if (error instanceof Halt) return HALTED;
    throw error;
  } finally {
    host.poll = () => {};
  }
}

function exported({ run, host }) {
  run('clear-drawing export-world "world.csv"');
  return host.written.get('world.csv');
}

function expectSound({ workspace: { rt } }) {
  const { turtles, links, breeds, linkBreeds, grid } = rt.world;
  for (const set of [turtles, links, ...breeds.values(), ...linkBreeds.values()]) {
    expect(set.living()).toHaveLength(set.count);
  }
  const standing = [];
  for (const patch of grid.patches) for (let one = patch.firstTurtle; one; one = one.nextHere) standing.push(one.who);
  expect(standing.sort((a, b) => a - b)).toEqual(turtles.living().map(({ who }) => who));
}

test('random programs keep the world sound, and end the same without the optimizations', () => {
  const version = fc.constantFrom([6, 0, 2], [7, 0, 0]);
  const property = fc.property(fc.nat(), version, fc.boolean(), (seed, version, wraps) => {
    const runs = [[], OPTIMIZATIONS].map((withoutOptimizations) =>
      smallWorld({ code: HELPERS, version, withoutOptimizations, widgets: [plot('p')] }),
    );
    for (const { run } of runs) run(`resize-world -6 6 -5 5 set-topology ${wraps} ${wraps} ${POPULATE}`);
    for (let step = 0; step < 5; step++) {
      const commands = randomCommands(seed + step);
      const [fast, plain] = runs.map((opened) => attempt(opened, commands));
      if (fast === HALTED || plain === HALTED) return;
      expect(fast, commands).toBe(plain);
      expectSound(runs[0]);
      // An error may leave the agents of a large `ask` at different points.
      if (fast !== undefined) return;
      const world = exported(runs[0]);
      expect(world, commands).toBe(exported(runs[1]));
      expect(world, commands).not.toMatch(/NaN|Infinity/);
    }
  });
  fc.assert(property, { seed: 11, numRuns: 100, endOnFailure: true });
}, 120_000);

const MODEL = `${DECLARATIONS}
to go ${POPULATE}
  repeat 2 [ ask owls [ hunt 2 ] ask-concurrent mice [ flee ] diffuse pv 0.5 tick ]
  let [ low high ] list min [ tv ] of turtles max [ tv ] of turtles
  foreach sort-by > ( range low high ) [ n -> if n < 2 [ stop ] set h word h n ]
end
to hunt [ reach ]
  let near mice in-radius reach with [ age < 3 ]
  ifelse any? near [ face min-one-of near [ distance myself ] ask one-of near [ die ] ] [ hatch 1 [ rt 90 ] ]
  while [ age < 2 ] [ set age age + 1 ]
end
to flee carefully [ fd depth 2 / count my-links ] [ set label error-message ] run "uphill pv" end
to-report depth [ n ] if n <= 0 [ report 1 ] report reduce + map [ x -> x * depth ( n - 1 ) ] [ 1 2 ] end`;

test('mutated code compiles and runs to a result or a proper error', () => {
  const words = MODEL.split(/\s+/);
  const start = words.indexOf('go') + 1;
  const place = fc.integer({ min: start, max: words.length - 1 });
  const oddities = 'nobody 1e308 -1 "" [] self myself stop die g h links patches go ca loop'.split(' ');
  const word = fc.constantFrom('', ...words.slice(start), ...oddities, ...oddities, ...oddities);
  let ran = 0;
  const property = fc.property(fc.array(fc.tuple(place, word), { minLength: 1, maxLength: 2 }), (edits) => {
    const code = edits.reduce((text, [index, replacement]) => text.with(index, replacement), words).join(' ');
    outcome(() => {
      const opened = bench({ code });
      attempt(opened, 'go');
      expectSound(opened);
      ran++;
    });
  });
  fc.assert(property, { seed: 12, numRuns: 1500 });
  expect(ran).toBeGreaterThan(60);
}, 120_000);
