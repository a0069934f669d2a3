import fc from 'fast-check';
import { expect, test } from 'vitest';
import { randomProgram } from '../codegen/testing/programs.ts';
import { ModelError } from '../runtime/errors.ts';
import { bench, button, monitor, outputArea, pen, plot, slider } from '../workspace/testing/bench.ts';
import { capture } from './capture.ts';
import { CheckpointError } from './format.ts';
import { restore } from './restore.ts';

const widgets = [
  button('every 0.3 [ set total total + 1 ] ask ants [ every 0.5 [ rt 10 ] ]', { forever: true }),
  monitor('Draw', 'random 1000'),
  slider('pace', 1, { max: '100 / (count bees mod 2)' }),
  plot('Trend', [pen('noise', { updateCode: 'plot random 100' })]),
  outputArea(),
];
const clientWidgets = [monitor('Score'), slider('tilt', 0), plot('Trend')];
const files = { 'in.txt': Array.from({ length: 500 }, (_, index) => index).join(' ') };

const COMMANDS = [
  'go',
  'tick',
  'ask n-of 9 turtles [ die ]',
  'set chosen turtles with [who mod 3 = 0] ask one-of chosen [ die ]',
  'ask chosen [ set p random 5 ] set total count chosen',
  'ask turtles [ move-to patch 0 0 ] ask patch 0 0 [ set q [who] of one-of turtles-here ]',
  'ask one-of turtles [ ask one-of my-links [ tie ] fd 2 hatch-bees 2 [ set breed ants ] ]',
  'ask patch 1 1 [ set plabel (list one-of turtles one-of links ants no-links "é" nobody (0 * -1) n-values 90 [i -> i]) ]',
  'ask patch 1 1 [ set plabel lput random 9 fput 0 plabel ]',
  'set total random-normal 0 1',
  'set-default-shape bees "default" create-bees 2 [ pd fd 3 stamp set color [1 2 3] set label timer ]',
  'reset-timer watch one-of turtles',
  'create-temporary-plot-pen "extra" plotxy random 50 random 50',
  'output-print random 100',
  'file-open "in.txt" set total file-read',
  'file-open "out.txt" file-print total',
  'repeat 30 [ run (word "set total " random 40) ] repeat 9000 [ set total total + 1 ]',
  'hubnet-fetch-message output-print hubnet-message-source',
  'hubnet-send "Ada" "Score" random 9 hubnet-send-override "Ada" one-of turtles "color" [red]',
  '__hubnet-make-plot-narrowcast "Trend" __hubnet-plot "Ada" random 9',
  'set-topology false true diffuse q 0.5',
  'resize-world -3 3 -4 4 set chosen patches crt 30 [ fd 2 ]',
];
const step = fc.oneof({ arbitrary: fc.constantFrom(...COMMANDS), weight: 4 }, fc.constantFrom('step', 'read', 'input'));

function open(code) {
  const opened = bench({ code, widgets, clientWidgets, files });
  const { workspace, host } = opened;
  const seen = [];
  host.poll = () =>
    seen.push(`poll, with total ${workspace.rt.world.variables.observer.get(workspace.rt.world.observer, 'total')}`);
  const lesson = { ...opened, seen, job: workspace.startForever(0), play };
  function play(next) {
    host.time += 170;
    try {
      if (next === 'step') lesson.job.step();
      else if (next === 'read') seen.push(workspace.readMonitor(1), workspace.sliderBounds(2));
      else if (next === 'input') workspace.hubnet.deliver({ kind: 'message', student: 'Ada', tag: 'tilt', value: 2 });
      else workspace.command(next);
    } catch (error) {
      if (!(error instanceof ModelError)) throw error;
      seen.push(error.message);
    }
    seen.push(next);
  }
  return lesson;
}

function outcomeOf({ workspace, host, seen, run }) {
  run('export-world "world.csv"');
  const { values, overrides, plots } = workspace.hubnet.students.get('Ada');
  return {
    seen,
    files: host.written,
    drawing: workspace.rt.drawing.snapshot(),
    queued: workspace.hubnet.queue.size,
    screen: [values, [...overrides].map(String), [...plots.values()].map(({ pens }) => [...pens[0].points])],
  };
}

test('a restored run continues as the original does', () => {
  const steps = fc.array(step, { minLength: 8, maxLength: 20 });
  const property = fc.property(fc.nat(), steps, steps, (seed, before, after) => {
    const code = randomProgram(seed);
    const [original, copy] = [open(code), open(code)];
    original.run('setup reset-ticks hubnet-reset');
    original.workspace.hubnet.deliver({ kind: 'enter', student: 'Ada' });
    for (const next of before) original.play(next);

    const timers = restore(copy.workspace, structuredClone(capture(original.workspace, original.job.timers)));
    copy.job = copy.workspace.startForever(0, timers);
    Object.assign(copy.host, { time: original.host.time, written: new Map(original.host.written) });
    original.seen.length = 0;
    for (const lesson of [original, copy]) {
      for (const next of [...after, ...before]) lesson.play(next);
      lesson.workspace.rt.drawing.paint = () => ({ ok: true, value: '' });
    }
    expect(outcomeOf(copy)).toEqual(outcomeOf(original));
  });
  fc.assert(property, { seed: 5, numRuns: 25, endOnFailure: true });
});

test('a list nested very deeply is captured', () => {
  const [original, copy] = [bench({ code: 'globals [deep]' }), bench({ code: 'globals [deep]' })];
  original.run('set deep 7 repeat 50000 [ set deep (list deep) ]');
  restore(copy.workspace, structuredClone(capture(original.workspace, null)));
  copy.run('repeat 50000 [ set deep first deep ]');
  expect(copy.text('deep')).toBe('7');
});

test('a stored anonymous procedure cannot be captured', () => {
  const { workspace, run } = bench({ code: 'globals [task]' });
  run('set task [ -> fd 1 ]');
  expect(() => capture(workspace, null)).toThrow(CheckpointError);
});

test('a checkpoint that lacks a field of this engine is refused', () => {
  const checkpoint = capture(bench({ code: 'patches-own [a]' }).workspace, null);
  expect(() => restore(bench({ code: 'patches-own [a b]' }).workspace, checkpoint)).toThrow('another release');
});
