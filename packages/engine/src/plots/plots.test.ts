import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { splitRow } from '../files/csv.ts';
import { bench, pen, plot, slider } from '../workspace/testing/bench.ts';
import { plotsSection } from './plot-export.ts';
import { readPlots, restorePlots } from './plot-import.ts';

const RANGES = '(list plot-x-min plot-x-max plot-y-min plot-y-max)';

const pairs = ({ points }) => [...points].flatMap((x, i) => (i % 4 === 0 ? [[x, points[i + 1]]] : []));

function onePlot(options = {}) {
  const made = bench({ widgets: [plot('P', [pen('a'), pen('b')])], ...options });
  return { ...made, plot: made.workspace.plots.all[0] };
}

describe('plotting', () => {
  test('points stay in the order plotted, and `plot` goes on from the last x', () => {
    const { run, plot } = onePlot();
    run('plot 1 plot 2 plotxy -3 4 set-plot-pen-interval 0.5 plot 5');
    expect(pairs(plot.pens[0]).join(' ')).toBe('0,1 1,2 -3,4 -2.5,5');
  });

  test.each([
    [[6, 0, 2], 'plotxy 11 11', '[0 13.8 0 12.1]'],
    [[6, 0, 2], 'plotxy -2 -90', '[-5 10 -100 10]'],
    [[6, 0, 2], 'histogram n-values 13 [ 1 ]', '[0 10 0 13]'],
    [[7, 0, 0], 'plotxy 11 11', '[0 12 0 12]'],
    [[7, 0, 0], 'plotxy -3 -95', '[-4 10 -110 10]'],
    [[7, 0, 0], 'histogram n-values 13 [ 1 ]', '[0 10 0 14]'],
    [[7, 0, 0], 'set-plot-pen-mode 1 plotxy 10 1', '[0 12 0 10]'],
    [[7, 0, 0], 'plot-pen-up plotxy 50 50', '[0 10 0 10]'],
    [[7, 0, 0], 'auto-plot-x-off plotxy 50 50', '[0 10 0 50]'],
  ])('axes grow as in NetLogo %j: %s', (version, code, ranges) => {
    const { run, text } = onePlot({ version });
    run(code);
    expect(text(RANGES)).toBe(ranges);
  });

  test('a histogram replaces the points, and leaves out empty bars and whatever is out of range', () => {
    const { run, plot } = onePlot();
    run('plot 9');
    const { epoch } = plot.pens[0];
    run('set-plot-x-range 0 1 set-histogram-num-bars 10 histogram [0.3 0.35 0 1 -0.1 "x"]');
    expect(pairs(plot.pens[0]).map(([x, y]) => [Math.round(x * 10), y])).toEqual([
      [0, 1],
      [3, 2],
    ]);
    expect(plot.pens[0].epoch).not.toBe(epoch);
  });

  test('a temporary pen goes when the plot is cleared, and a permanent one gets its look back', () => {
    const { run, text, plot } = onePlot();
    run('set-plot-pen-color red create-temporary-plot-pen "T" create-temporary-plot-pen "t" plot 1');
    expect(plot.pens.map(({ name, pointCount }) => name + pointCount)).toEqual(['a0', 'b0', 'T1']);
    run('clear-plot');
    expect([text('plot-pen-exists? "T"'), plot.pens[0].color]).toEqual(['false', 0xff000000 | 0]);
  });

  test.each([
    ['set-current-plot "Q"', 'no such plot: "Q"'],
    ['set-current-plot-pen "c"', 'There is no pen named "c" in the current plot'],
    ['set-plot-x-range 2 2', 'the minimum must be less than the maximum, but 2.0 is greater than or equal to 2.0'],
    ['set-plot-pen-mode 3', '3 is not a valid plot pen mode (valid modes are 0, 1, and 2)'],
    ['set-histogram-num-bars 0.5', 'You cannot make a histogram with 0 bars.'],
    ['set-plot-pen-interval 0 histogram []', 'You cannot histogram with a plot-pen-interval of 0.'],
  ])('%s fails', (code, message) => {
    expect(() => onePlot().run(code)).toThrow(message);
  });
});

describe('plot code', () => {
  test('runs on ticks, and leaves the main generator and the current plot and pen alone', () => {
    const pens = [
      pen('a', { setupCode: 'plot 7', updateCode: 'plot random 100' }),
      pen('b', { updateCode: 'plot ticks' }),
    ];
    const { run, text, workspace } = bench({ widgets: [plot('P', pens), plot('Q')] });
    run('random-seed 5');
    const undisturbed = text('random 1000000');
    run('random-seed 5 reset-ticks tick');
    const [first] = workspace.plots.all;
    expect([text('random 1000000'), text('plot-name'), first.currentPen.name]).toEqual([undisturbed, '"Q"', 'a']);
    expect([first.pens[0].pointCount, pairs(first.pens[1]).join(' ')]).toEqual([3, '0,0 1,1']);
  });

  test("`stop` in a plot's code skips its pens, and an error stops only its own piece", () => {
    const { run, workspace } = bench({
      widgets: [
        plot('P', [pen('a', { updateCode: 'plot 1' })], { updateCode: 'stop' }),
        plot('Q', [pen('a', { updateCode: 'plot mean []' }), pen('b', { updateCode: 'plot 1' })]),
      ],
    });
    run('update-plots');
    expect(workspace.plots.all.flatMap(({ pens }) => pens.map(({ pointCount }) => pointCount))).toEqual([0, 0, 1]);
    expect(workspace.plots.all[1].error).toMatch(/mean of a list with no numbers/);
  });
});

describe('exports', () => {
  test('export-plot writes the settings, and then the pens side by side', () => {
    const { run, host } = bench({ widgets: [slider('Speed', 3), plot('P', [pen('a'), pen('b')])] });
    run('set-current-plot-pen "b" set-plot-pen-color red plot 0.5 export-plot "p" "out.csv"');
    const lines = host.written.get('out.csv').split('\n');
    expect(lines.slice(4, 7)).toEqual(['"MODEL SETTINGS"', '"speed"', '"3"']);
    expect(lines.slice(-4)).toEqual([
      '"""a""",,,,"""b"""',
      '"x","y","color","pen down?","x","y","color","pen down?"',
      ',,,,"0","0.5","15","true"',
      '',
    ]);
  });

  test('plots come back from their section of a world file as they were', () => {
    const step = fc.oneof(
      fc.constantFrom('plot-pen-up', 'plot-pen-down', 'plot-pen-reset', 'set-plot-pen-mode 1', 'set-plot-pen-color 97'),
      fc.constantFrom('set-current-plot "P"', 'set-current-plot "Q, too"', 'create-temporary-plot-pen "a \\"b\\"\\n"'),
      fc.integer({ min: -9999, max: 9999 }).map((y) => `plot ${y} / 7`),
    );
    const widgets = [plot('P', [pen('a'), pen('b')]), plot('no pens', []), plot('Q, too')];
    const [from, to] = [bench({ widgets }), bench({ widgets })];
    const property = fc.property(fc.array(step, { maxLength: 30 }), (steps) => {
      from.run(`clear-all-plots ${steps.join(' ')}`);
      const lines = plotsSection(from.workspace.plots);
      restorePlots(to.workspace.plots, readPlots(lines.map((line, index) => splitRow(line, ',', index + 1))));
      expect(plotsSection(to.workspace.plots)).toEqual(lines);
    });
    fc.assert(property, { seed: 1, numRuns: 60 });
  });
});
