import fc from 'fast-check';
import { expect, test } from 'vitest';
import { findInputProblem, withoutCode } from '../gateway/client-interface.ts';
import { button, input, monitor, plot, slider, view } from '../session/testing/models.ts';
import { MoveMaker } from './moves.ts';

const world = view({ minPxcor: 0, maxPxcor: 3, minPycor: -9, maxPycor: 0 });
const chance = fc.infiniteStream(fc.double({ min: 0, max: 1, maxExcluded: true, noNaN: true }));
const bound = fc.oneof(
  fc.integer({ min: -99, max: 99 }),
  fc.double({ min: -1e6, max: 1e6, noNaN: true }),
  fc.constant('n'),
);
const control = fc.oneof(
  fc.tuple(bound, bound, bound).map(([min, max, step]) => ({ ...slider('s', min, max, 7), step: String(step) })),
  fc.constantFrom('number', 'color', 'string', 'reporter', 'command').map((type) => ({ ...input(type), type })),
  fc.constantFrom(
    button('up'),
    world,
    { kind: 'switch', variable: 'on?', value: true },
    { kind: 'chooser', variable: 'pick', choices: [1, 'two', [3, false]], index: 0 },
  ),
);

test('the gateway takes every move, whatever the interface', () => {
  const property = fc.property(fc.array(control, { minLength: 1 }), chance, (controls, numbers) => {
    const widgets = withoutCode([monitor('Score'), ...controls]);
    const moves = new MoveMaker(widgets, () => numbers.next().value);
    for (let count = 0; count < 10; count++) {
      const { tag, value } = moves.next(world);
      expect(findInputProblem(widgets, world, tag, value)).toBeUndefined();
    }
  });
  fc.assert(property, { seed: 5 });
});

test('a press in the view is released where it was', () => {
  const moves = new MoveMaker([world]);
  const press = moves.next(world);
  expect([press.tag, moves.next(world)]).toEqual(['View', { tag: 'Mouse Up', value: press.value }]);
});

test('an interface that only shows things has no moves', () => {
  const emptyChooser = { kind: 'chooser', variable: 'pick', choices: [], index: 0 };
  expect(new MoveMaker([monitor('Score'), plot('Score'), emptyChooser]).next(world)).toBeUndefined();
});
