// The engine's caches and reused buffers, each against a plain way of getting the same answer.
import { Type } from '@hubbub/lang';
import { expect, test } from 'vitest';
import { Generator } from '../random/generator.ts';
import { bench } from '../workspace/testing/bench.ts';
import { AgentSet } from './agent-set.ts';
import { Shuffle, shuffled } from './shuffle.ts';

test('a reused Shuffle gives the order and the draws of a plain one, with dead members too', () => {
  const { run, workspace } = bench();
  run('crt 300');
  const turtles = workspace.rt.world.turtles.living();
  const sets = [300, 0, 1, 2, 17, 299].map((size) => new AgentSet(Type.TurtleSet, turtles.slice(0, size)));
  run('ask turtles with [who mod 7 = 1] [ die ]');
  const [rng, plainRng] = [new Generator(1, true), new Generator(1, true)];
  const walk = new Shuffle(rng);
  for (const set of sets) {
    const whos = [];
    walk.start(set, rng);
    for (let turtle = walk.next(); turtle !== null; turtle = walk.next()) whos.push(turtle.who);
    expect(whos).toEqual(shuffled(set, plainRng).map(({ who }) => who));
    expect(rng.save()).toBe(plainRng.save());
  }
});

test('turtles that share a slot in Steps each get their own step', () => {
  const { run, text } = bench();
  run('crt 20000 [ set heading random-float 360 ]');
  expect(text('count turtles with [dx != sin heading or dy != cos heading]')).toBe('0');
});

test('the chains of turtles on patches, and the marks for searches, survive moves, births and deaths', () => {
  const { run, text } = bench();
  run('resize-world -3 3 -3 3 crt 60');
  run('repeat 20 [ ask turtles [ rt random 360 fd 0.7 if random 9 = 0 [ hatch 1 ] if random 10 = 0 [ die ] ] ]');
  expect(Number(text('count turtles'))).toBeGreaterThan(10);
  expect(text('all? patches [turtles-here = turtles with [patch-here = myself]]')).toBe('true');
  expect(text('all? patches [turtles in-radius 1.2 = turtles with [distance myself <= 1.2]]')).toBe('true');
});

test('a remembered run string sees the present locals and agent, and the oldest ones are compiled again', () => {
  const { run, text } = bench({ code: 'to-report apply [source x] report runresult source end' });
  expect(text('map [x -> apply "x * 2" x] [1 2 3]')).toBe('[2 4 6]');
  run('crt 1');
  expect(text('map [a -> [apply "self" 0] of a] list turtle 0 patch 1 1')).toBe('[(turtle 0) (patch 1 1)]');
  expect(text('sum n-values 2400 [i -> apply (word "x + " (i mod 1200)) 1]')).toBe(`${2400 + 1199 * 1200}`);
});
