import { CompileError } from '@hubbub/lang';
import { describe, expect, test } from 'vitest';
import { Halt } from '../runtime/errors.ts';
import { bench, button, chooser, input, monitor, pen, plot, slider, toggle } from './testing/bench.ts';

function caught(run) {
  try {
    run();
  } catch (error) {
    return error;
  }
  throw new Error('Nothing was thrown.');
}

describe('opening', () => {
  test("fails on the model's own code, and only warns of a widget's", () => {
    expect(() => bench({ code: 'to go fly end' })).toThrow(CompileError);
    const { workspace } = bench({
      widgets: [
        button('fly'),
        monitor('', 'swim'),
        slider('n', 1, { max: 'hop' }),
        plot('P', [pen('a', { updateCode: 'dig' })]),
        button('fd 1', { agent: 'turtle' }),
      ],
    });
    expect(workspace.warnings.map(({ widget, message }) => [widget, message.split(' ')[2]])).toEqual([
      [0, 'FLY'],
      [1, 'SWIM'],
      [2, 'HOP'],
      [3, 'DIG'],
    ]);
    expect(() => workspace.press(0)).toThrow(CompileError);
  });

  test('reads included files through the host, and leaves startup for later', () => {
    const { workspace, text } = bench({
      code: '__includes ["more.nls"] globals [ g ]',
      files: { 'more.nls': 'to startup set g 7 end' },
    });
    expect(text('g')).toBe('0');
    workspace.startup();
    expect(text('g')).toBe('7');
  });
});

describe('interface globals', () => {
  const widgets = [
    slider('Speed', 99),
    toggle('on?', true),
    chooser('food', ['fig', [1, 2]], 1),
    input('note', 'string', 'hi'),
  ];

  test('start as saved, even beyond the bounds of a slider, and outlive clear-all', () => {
    const { run, text } = bench({ widgets });
    run('clear-all');
    expect(text('(list speed on? food note)')).toBe('[99 true [1 2] "hi"]');
  });

  test.each([
    ['set speed "x"', 'Value must be a number.'],
    ['set on? 1', 'Value must be a boolean.'],
    ['set food "pie"', 'Value must be one of: ["fig" [1 2]]'],
    ['set note 3', "You can't set this to 3.0"],
  ])('%s fails', (code, message) => {
    expect(() => bench({ widgets }).run(code)).toThrow(message);
  });

  test("follow the teacher's changes, if the widget can hold them", () => {
    const { workspace, text, run } = bench({ widgets });
    const accepted = [
      [0, 4],
      [1, 'yes'],
      [2, 'fig'],
      [0, Number.NaN],
      [4, 1],
      [77, 1],
    ].map(([index, value]) => workspace.setWidgetValue(index, value));
    expect(accepted).toEqual([true, false, true, false, false, false]);
    expect(text('(list speed on? food)')).toBe('[4 true "fig"]');
    run('set food list 1 2');
    expect(workspace.widgetValue(2)).toEqual([1, 2]);
  });
});

describe('forever buttons', () => {
  const forever = (code, agent = 'observer') => button(code, { forever: true, agent });
  const steps = (job, count) => Array.from({ length: count }, () => job.step());

  test('come up on a stop in their own code or in a procedure that it calls, but not on a deeper one', () => {
    const { workspace } = bench({
      code: 'globals [ n ] to go set n n + 1 if n = 2 [ stop ] end to quit stop end to deep quit end',
      widgets: [forever('go'), forever('stop'), forever('deep'), forever('ask patch 0 0 [ stop ]')],
    });
    expect(steps(workspace.startForever(0), 2)).toEqual([true, false]);
    expect([1, 2, 3].map((index) => workspace.startForever(index).step())).toEqual([false, true, true]);
  });

  test('`every` holds across iterations, and starts afresh with each press', () => {
    const { workspace, host, text } = bench({
      code: 'globals [ n ] to go every 1 [ set n n + 1 ] end',
      widgets: [forever('go')],
    });
    const job = workspace.startForever(0);
    steps(job, 3);
    expect(text('n')).toBe('1');
    host.time += 1000;
    steps(job, 3);
    workspace.startForever(0).step();
    expect(text('n')).toBe('3');
  });

  test("a turtles' button runs until every turtle has stopped, and takes in new turtles", () => {
    const { workspace, run, text } = bench({
      widgets: [forever('set size size + 1 if size > who + 1 [ stop ]', 'turtle')],
    });
    run('crt 2');
    const job = workspace.startForever(0);
    expect(job.step()).toBe(true);
    run('crt 1');
    expect(steps(job, 3)).toEqual([true, true, false]);
    expect(text('map [ t -> [ size ] of t ] sort turtles')).toBe('[2 3 4]');
  });
});

describe('monitors and slider bounds', () => {
  test('are rounded, survive errors, and leave the main generator alone', () => {
    const { workspace, run, text } = bench({
      widgets: [
        monitor('', 'list (1 / 3) (list "a" (2 / 3))', 2),
        monitor('', 'mean []'),
        monitor('', 'random 100'),
        slider('n', 1, { min: '-0.5', max: 'count patches + random 1', step: 'first []' }),
      ],
    });
    run('random-seed 3');
    const undisturbed = text('random 1000000');
    run('random-seed 3');
    expect([0, 1].map((index) => workspace.readMonitor(index).text)).toEqual(['[0.33 [a 0.67]]', 'N/A']);
    workspace.readMonitor(2);
    expect(workspace.sliderBounds(3)).toEqual({ min: -0.5, max: 1089, step: 1 });
    expect(text('random 1000000')).toBe(undisturbed);
  });
});

describe('failures', () => {
  test('a runtime error says who, what and where', () => {
    const { run } = bench({ code: 'to go\n ask turtles [ move ]\nend\nto move\n fd first []\nend' });
    const error = caught(() => run('crt 1 go'));
    expect(error).toMatchObject({ message: 'List is empty.', agent: 'turtle 0', primitive: 'FIRST' });
    expect(error.span.source.text.slice(error.span.start, error.span.end)).toBe('first');
    expect(error.callStack.slice(0, 2).map(({ procedure }) => procedure.toLowerCase())).toEqual(['move', 'go']);
  });

  test('Halt gets out of plot code, and the main generator is back in use afterwards', () => {
    const { run, text, host } = bench({ widgets: [plot('P', [pen('a', { updateCode: 'loop [ ]' })]), plot('Q')] });
    run('random-seed 3');
    const undisturbed = text('random 1000000');
    host.poll = () => {
      throw new Halt();
    };
    expect(() => run('random-seed 3 carefully [ update-plots ] [ ]')).toThrow(Halt);
    host.poll = () => {};
    expect([text('random 1000000'), text('plot-name')]).toEqual([undisturbed, '"Q"']);
  });
});
