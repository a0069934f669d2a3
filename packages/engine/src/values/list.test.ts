import fc from 'fast-check';
import { expect, test } from 'vitest';
import { List } from './list.ts';

const step = fc.record({
  operation: fc.constantFrom('append', 'prepend', 'with', 'dropFirst', 'dropLast'),
  source: fc.nat(3),
  position: fc.nat(),
});

test('every version of a list keeps its items, however the versions branch', () => {
  fc.assert(
    fc.property(fc.constantFrom(0, 5, 47, 49, 300, 1100), fc.array(step, { maxLength: 150 }), (length, steps) => {
      const first = Array.from({ length }, (_, i) => i);
      const versions = [[List.of([...first]), first]];
      for (const [n, { operation, source, position }] of steps.entries()) {
        const [list, plain] = versions[Math.max(0, versions.length - 1 - source)];
        const item = `item ${n}`;
        if (operation === 'append') versions.push([list.append(item), [...plain, item]]);
        else if (operation === 'prepend') versions.push([list.prepend(item), [item, ...plain]]);
        else if (plain.length === 0) continue;
        else if (operation === 'dropFirst') versions.push([list.slice(1, list.length), plain.slice(1)]);
        else if (operation === 'dropLast') versions.push([list.slice(0, list.length - 1), plain.slice(0, -1)]);
        else versions.push([list.with(position % plain.length, item), plain.with(position % plain.length, item)]);
      }
      for (const [list, plain] of versions) {
        expect(list.items().join()).toBe(plain.join());
        expect(plain.every((item, i) => list.at(i) === item)).toBe(true);
      }
    }),
    { seed: 1, numRuns: 60 },
  );
});

test('a list outgrows its tree at either end', () => {
  let list = List.EMPTY;
  for (let i = 0; i < 40_000; i++) list = list.prepend(-i - 1).append(i);
  expect(list.toArray()).toEqual(Array.from({ length: 80_000 }, (_, i) => i - 40_000));
});

test('a queue keeps its order over many times its length', () => {
  let queue = List.of(Array.from({ length: 100 }, (_, i) => i));
  for (let i = 100; i < 20_000; i++) queue = queue.slice(1, 100).append(i);
  expect(queue.toArray()).toEqual(Array.from({ length: 100 }, (_, i) => 19_900 + i));
});
