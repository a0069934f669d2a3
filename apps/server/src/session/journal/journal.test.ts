import { noFiles, noImages } from '@hubbub/engine';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { screenOf, until, useSchool } from '../../gateway/testing/school.ts';
import { FrameMaker } from '../frames/frame-maker.ts';
import { activity, button, CLIENT, forever, GO, monitor, slider } from '../testing/models.ts';
import { digestOf } from './digest.ts';
import { Recorder } from './recorder.ts';
import { Divergence, Replay } from './replay.ts';

const code = `
to wander
  listen
  every 0.02 [ ask turtles [ rt random 90 fd stride pen-down ] ]
  if mouse-down? [ ask patch mouse-xcor mouse-ycor [ set pcolor random 140 set plabel timer ] ]
  tick
end
to-report meddle set rounds rounds + random 3 report rounds end`;
const widgets = [
  forever('wander'),
  slider('stride', 0, 'random 5', 1),
  monitor('', 'meddle'),
  button('crt 2 wait 0.01'),
];
const model = activity(code, { widgets });

const student = fc.constantFrom('Ada', 'Bo');
const change = fc.oneof(
  fc.tuple(fc.constant('set'), fc.constant(1), fc.nat(3)),
  fc.constantFrom(['reset'], ['mirror', false, true]),
  fc
    .record({ kind: fc.constantFrom('enter', 'message', 'message', 'exit'), student, sequence: fc.nat() })
    .map((event) => ['deliver', [{ ...event, tag: 'up', value: false, seat: event.student.length }]]),
);
const commands = [
  'loop [ ask patches [ set pcolor random 140 ] set rounds rounds + 1 ]',
  'random-seed new-seed',
  'ask patch 0 0 [ set plabel (list date-and-time user-input "?" file-exists? "a.txt") ]',
  'crt 1 error "slip"',
  'nonsense',
];
const action = fc.oneof(
  change,
  fc.constantFrom(['step', 0], ['step', 0], ['lift', 0], ['press', 3], ['read']),
  fc.constantFrom(...commands).map((command) => ['command', command, 'observer']),
);

/** Plays actions against an outside whose every answer comes from `rolls`, and makes frames all the while. */
function record(actions, rolls, changes) {
  let [turn, clock] = [0, 0];
  const roll = () => rolls[turn++ % rolls.length] + (turn % 7);
  const ignore = () => {};
  const chunks = [];
  let maker: FrameMaker | undefined;
  const makeFrames = () => maker?.make({ view: true, plots: true, teacherSeesView: true, keyframes: new Set([0, 2]) });
  const outside = {
    now: () => (clock += roll() / 3),
    date: () => ({ epochMs: roll() * 1e9, utcOffsetMinutes: 60 }),
    newSeed: roll,
    mouse: () => ({ x: roll() % 5, y: 0, down: roll() % 2 === 0, inside: true }),
    ask: () => `answer ${roll()}`,
    files: { ...noFiles, kind: () => (roll() % 2 ? 'file' : null) },
    poll: makeFrames,
    display: makeFrames,
    wait: makeFrames,
    awaitStudents: ignore,
    hubnetNotice: ignore,
    print: ignore,
  };
  let pauses = 0;
  const interrupt = (pause) => {
    if (++pauses % 11 === 0 || (pause === 'poll' && roll() % 2 === 0)) return ['halt'];
    if (pause === 'display' && roll() % 2 === 0) return [['read']];
    return roll() % 3 === 0 ? [changes[turn % changes.length]] : [];
  };
  const store = (chunk) => chunks.push(chunk);
  const recorder = new Recorder({ model, fileName: 'Test', images: noImages, outside, interrupt, store });
  maker = new FrameMaker(recorder.simulation, () => false);
  const outcomes = [['startup'], ...actions].map((next) => {
    const { kind } = recorder.perform(next);
    recorder.mark(true);
    return kind;
  });
  return { chunks, outcomes, simulation: recorder.simulation };
}

describe('model + journal', () => {
  test('is the same world, whatever was halted, changed in mid-job, monitored or shown', () => {
    const outcomes = new Set();
    const rolls = fc.array(fc.nat(100), { minLength: 3 });
    const scripts = fc.array(action, { minLength: 5, maxLength: 30, size: 'max' });
    const property = fc.property(scripts, rolls, fc.array(change, { minLength: 1 }), (actions, ...script) => {
      const live = record(actions, ...script);
      for (const outcome of live.outcomes) outcomes.add(outcome);
      const replay = new Replay(model, 'Test', live.chunks, noImages).finish();
      expect(replay.digestsChecked).toBe(actions.length + 1);
      expect(digestOf(replay.simulation.workspace)).toBe(digestOf(live.simulation.workspace));
      expect(replay.simulation.occupants).toEqual(live.simulation.occupants);
      expect([...replay.simulation.foreverJobs.keys()]).toEqual([...live.simulation.foreverJobs.keys()]);
    });
    fc.assert(property, { seed: 11, numRuns: 30 });
    expect([...outcomes].sort()).toEqual(['done', 'error', 'halted']);
  });

  test('says so when the model differs, or the journal is not whole or not ours', () => {
    const { chunks } = record([['command', 'crt 3', 'observer']], [1], [['mirror', true, true]]);
    const replay = (own, journal) => () => new Replay(own, 'Test', journal, noImages).finish();
    expect(replay({ ...model, code: model.code.replace('set heard []', 'set heard [1]') }, chunks)).toThrow(Divergence);
    expect(replay(model, chunks.slice(1))).toThrow('Chunk 0 of this journal is missing.');
    expect(replay(model, [{ ...chunks[0], format: 99 }])).toThrow('newer Hubbub');
  });
});

describe('a real class', () => {
  const launch = useSchool();

  test('replays from the journal in the database', async () => {
    const { teacher, join, run, journal } = await launch(model);
    await teacher.press(GO);
    const ada = await join('Ada');
    ada.press(CLIENT.up);
    await until(() => screenOf(ada).mirror.progress.fetched === 1);
    await teacher.command('crt 1 display loop [ ask turtles [ fd random-float 1 ] ]');
    await until(() => screenOf(teacher).scene.turtles.size === 2);
    await teacher.set(1, 2);
    await teacher.halt();
    const positions = await run('print map [ t -> [list xcor ycor] of t ] sort turtles');
    await teacher.end();
    const replay = new Replay(model, 'Test.nlogox', await journal(), noImages).finish();
    expect(replay.digestsChecked).toBeGreaterThan(1);
    const turtles = replay.simulation.workspace.rt.world.turtles.living();
    expect(turtles.flatMap(({ xcor, ycor }) => [xcor, ycor])).toEqual(positions.match(/[^[\] ]+/g).map(Number));
  });
});
