import { expect, test } from 'vitest';
import { readModel } from './read-model.ts';
import { DIAGRAM, nlogo } from './testing/samples.ts';

const model = readModel(nlogo({ diagram: DIAGRAM }));

test('reads the figures and what they connect', () => {
  expect(model.systemDynamics).toEqual({
    dt: 0.5,
    figures: [
      { kind: 'stock', name: 'Bath', expression: '2 * tap', allowNegative: false, x: 100, y: 50 },
      { kind: 'stock', name: 'tank', expression: ';; litres\n10', allowNegative: true, x: 300, y: 50 },
      { kind: 'rate', name: 'fill', expression: 'tap ; steady', from: 1, to: 0, bivalent: true },
      { kind: 'rate', name: 'drain', expression: 'bath * 5', from: 0, to: 4, bivalent: false },
      { kind: 'reservoir', x: 10, y: 60 },
      { kind: 'converter', name: 'tap', expression: '3', x: 200, y: 150 },
      { kind: 'binding', from: 5, to: 2 },
    ],
  });
});

test('constants come first, and only a stock that may not go negative is held at zero', () => {
  expect(model.systemDynamicsCode).toContain('globals [ tap tank Bath dt ]');
  expect(model.systemDynamicsCode).toContain('let new-tank (tank - local-fill)\n');
  expect(model.systemDynamicsCode).toContain('let new-Bath max (list 0 (Bath + local-fill - local-drain))\n');
});

test('a model without a diagram has no code for one', () => {
  expect(readModel(nlogo({})).systemDynamicsCode).toBe('');
});
