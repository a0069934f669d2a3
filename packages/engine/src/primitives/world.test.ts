import { expect, test } from 'vitest';
import { smallWorld } from '../workspace/testing/cases.ts';

test('tick-advance updates the view once for each whole tick, and display always does', () => {
  const { run, host, workspace } = smallWorld();
  const shown = [];
  host.display = () => shown.push(workspace.rt.world.ticks);
  run('reset-ticks repeat 5 [ tick-advance 0.5 ] display tick');
  expect(shown).toEqual([0, 1, 2, 2.5, 3.5]);
});

test('no-display lasts until display', () => {
  const { run, workspace } = smallWorld();
  run('no-display reset-ticks tick');
  expect(workspace.rt.displayOn).toBe(false);
  run('display');
  expect(workspace.rt.displayOn).toBe(true);
});
