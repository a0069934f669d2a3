import { describe, expect, test, vi } from 'vitest';
import { bench } from '../workspace/testing/bench.ts';
import { exportWorld } from '../world-file/export-world.ts';
import { OPTIMIZATIONS } from './optimizations.ts';
import { randomProgram } from './testing/programs.ts';

function worldAfter(code, version, withoutOptimizations) {
  const { run, workspace } = bench({ code, version, withoutOptimizations });
  run('setup repeat 2 [ go ]');
  return exportWorld(workspace.rt);
}

test.each([...OPTIMIZATIONS.map((name) => [[name]]), [OPTIMIZATIONS]])(
  'random programs end the same without %j',
  (disabled) => {
    const first = 100 * disabled.map((name) => OPTIMIZATIONS.indexOf(name) + 1).reduce((a, b) => a + b);
    for (let seed = first; seed < first + 25; seed++) {
      const [code, version] = [randomProgram(seed), seed % 2 ? [6, 0, 2] : [7, 0, 0]];
      expect(worldAfter(code, version, []) === worldAfter(code, version, disabled), code).toBe(true);
    }
  },
);

describe('an ask skips its shuffle only when no order could show', () => {
  function skipsShuffle(commands) {
    const { run, workspace } = bench({ code: 'globals [total] patches-own [p q] turtles-own [u]' });
    run('crt 200');
    const skip = vi.spyOn(workspace.rt.mainRng, 'skipShuffle');
    run(commands);
    return skip.mock.calls.length > 0;
  }

  test.each([
    'ask patches [ set q sum [p] of neighbors ]',
    'ask patches [ let a p set a a + 1 set p a ]',
    'ask patches [ if p = 0 [ set total total + 1 ] ]',
    'ask turtles [ set u p + count turtles-here ]',
  ])('%s does', (commands) => {
    expect(skipsShuffle(commands)).toBe(true);
  });

  test.each([
    'ask patches [ set p sum [p] of neighbors ]',
    'ask patches [ set p random 2 ]',
    'ask patches [ set total total + p ]',
    'ask patches [ set total total + 1 set p total ]',
    'let a 0 ask patches [ set a pxcor ]',
    'ask turtles [ set p who ]',
    'ask turtles [ set xcor 1 ]',
    'ask patches [ show p ]',
    'carefully [ ask patches [ set p 1 / pxcor ] ] [ ]',
  ])('%s does not', (commands) => {
    expect(skipsShuffle(commands)).toBe(false);
  });
});

test('a procedure that calls itself last goes a million deep, and an endless one is an error', () => {
  const { run, text } = bench({
    code: 'globals [total] to down [n] if n > 0 [ set total total + 1 down n - 1 ] end to endless endless end',
  });
  run('down 1000000');
  expect(text('total')).toBe('1000000');
  expect(() => run('endless')).toThrow('stack overflow (recursion too deep)');
});

test.each([[[]], [['inlined-turns']]])(
  'an error among agents taking turns keeps its call stack, without %j',
  (disabled) => {
    const code = 'to go ask-concurrent turtles [ outer ] end\nto outer fd 1 inner fd 1 end\nto inner rt 1 / 0 end';
    const { run } = bench({ code, withoutOptimizations: disabled });
    let error = null;
    try {
      run('crt 1 go');
    } catch (thrown) {
      error = thrown;
    }
    expect([error.agent, error.primitive]).toEqual(['turtle 0', '/']);
    expect(error.callStack.slice(0, 3).map(({ procedure }) => procedure)).toEqual(['inner', 'outer', 'go']);
  },
);
