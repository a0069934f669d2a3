import fc from 'fast-check';
import { expect, test } from 'vitest';
import { readModel } from './read-model.ts';
import { BUSY_BEES, block, nlogo, POND } from './testing/samples.ts';
import { desktopCaveats, writeModel } from './write-model.ts';

const { array, boolean, constant, constantFrom, integer, oneof, record } = fc;
const FORMATS = ['nlogo', 'nlogox'];

const text = array(
  constantFrom('a', 'NIL', 'PENS', ' ', '\n', '\t', '"', '\\', '\\n', '<', '&amp;', ']]>', 'é', '🐝', '1'),
  { maxLength: 5 },
).map((parts) => parts.join(''));
const filled = text.map((rest) => `x${rest}`);
const whole = integer({ min: -500, max: 500 });
const number = fc.double({ noNaN: true, noDefaultInfinity: true }).map((value) => value + 0);
const choice = oneof(text, number, boolean(), array(oneof(text, number, constant(null), array(boolean()))));
const code = { setupCode: text, updateCode: text };
const of = (kind, fields) =>
  record({ kind: constant(kind), x: whole, y: whole, width: whole, height: whole, ...fields });
const widget = oneof(
  of('button', {
    display: text,
    code: text,
    agent: constantFrom('observer', 'link'),
    forever: boolean(),
    disabledUntilTicks: boolean(),
    actionKey: constantFrom('', 'K', '"'),
  }),
  of('slider', { variable: text, min: text, max: text, step: text, value: number, units: text, vertical: boolean() }),
  of('switch', { variable: text, value: boolean(), compact: constant(true) }),
  of('chooser', { variable: text, choices: array(choice, { maxLength: 3 }), index: constant(0) }),
  of('input', {
    variable: text,
    type: constantFrom('string', 'reporter', 'command'),
    multiline: boolean(),
    value: text,
  }),
  of('input', { variable: text, type: constantFrom('number', 'color'), multiline: boolean(), value: number }),
  of('monitor', { display: text, code: text, precision: whole, fontSize: whole, units: text }),
  of('note', {
    text,
    markdown: boolean(),
    fontSize: whole,
    color: integer(),
    background: integer(),
    darkColor: integer(),
  }),
  of('plot', {
    display: text,
    xLabel: text,
    yLabel: text,
    xMin: number,
    xMax: number,
    yMin: number,
    yMax: number,
    autoPlotX: boolean(),
    autoPlotY: boolean(),
    legend: boolean(),
    ...code,
    pens: array(
      record({
        name: text,
        interval: number,
        mode: constantFrom('line', 'bar', 'point'),
        color: integer(),
        inLegend: boolean(),
        ...code,
      }),
      { maxLength: 2 },
    ),
  }),
);
const valueSets = array(
  oneof(
    record({ kind: constant('enumerated'), variable: text, values: array(choice, { maxLength: 3 }) }),
    record({ kind: constant('stepped'), variable: text, first: number, step: number, last: number }),
  ),
  { maxLength: 2 },
);

const pond = readModel(POND);
const experiment = record({
  name: text,
  go: text,
  postRun: text,
  preExperiment: text,
  runMetricsCondition: text,
  timeLimit: fc.nat(9),
  metrics: array(text),
  constants: valueSets,
  subExperiments: array(valueSets, { maxLength: 2 }),
}).map((fields) => ({ ...pond.experiments[0], ...fields }));
const models = record({
  version: constantFrom([6, 0, 2], [6, 4, 0], [7, 0, 0]),
  code: filled,
  info: text,
  previewCommands: text,
  widgets: array(widget, { maxLength: 6 }).map((widgets) => [pond.view, ...widgets]),
  clientWidgets: array(widget, { maxLength: 4 }),
  experiments: array(experiment, { maxLength: 2 }),
  resources: array(record({ name: text, extension: text, data: text }), { maxLength: 2 }),
  otherSections: constantFrom([], ['<later a="1">\n <thing/>\n</later>']),
}).map((fields) => ({ ...pond, ...fields }));

test.each(FORMATS)('any model comes back whole from .%s', (format) => {
  fc.assert(
    fc.property(models, (model) => {
      expect(readModel(writeModel(model, format))).toEqual(model);
    }),
    { seed: 11, numRuns: 200 },
  );
});

test('a plain .nlogo model needs nothing but the standard sections, even after a spell as .nlogox', () => {
  const written = writeModel(readModel(writeModel(pond, 'nlogox')), 'nlogo');
  expect(written).toMatch(/\n1\n@#\$#@#\$#@\n$/);
  expect(written).toContain('Song\nSong\n\\"croak\\" \\"ribbit\\" 3\n');
  expect(desktopCaveats(pond, 'nlogo')).toEqual([]);
});

test('the release stays, because it governs a run, but converted code is marked as 6.0', () => {
  expect(writeModel(pond, 'nlogox')).toContain('<model version="NetLogo 6.0.2"');
  const old = readModel(nlogo({ code: 'to go foreach [1] [ print ? ] end', version: 'NetLogo 5.3.1' }));
  expect(readModel(writeModel(old, 'nlogo'))).toEqual({ ...old, version: [6, 0, 0] });
});

test("an edit to a widget's own lines outranks the details saved beside it", () => {
  const written = writeModel(readModel(BUSY_BEES), 'nlogo').replace('\nbee-load\n1\n9\n6\n', '\nbee-load\n1\n9\n2\n');
  expect(readModel(written).widgets.find((widget) => widget.variable === 'bee-load').value).toBe(2);
});

test('names what the desktop will miss, and refuses what a format cannot hold', () => {
  const bundled = { ...pond, resources: [{ name: 'a', extension: 'csv', data: '1' }] };
  expect(desktopCaveats(bundled, 'nlogo')).toEqual([expect.stringContaining('bundled resources')]);
  expect(() => writeModel({ ...pond, info: 'a\n@#$#@#$#@\nb' }, 'nlogo')).toThrow(/cannot be saved as .nlogo/);
  expect(() => writeModel({ ...pond, code: 'bell \x07' }, 'nlogox')).toThrow(/U\+0007/);
});

test("a NetLogo 5 model's own `range` is renamed when it is saved as 6.0, where that is a primitive", () => {
  const widgets = block('SLIDER|0|0|9|9|range|Range|0|9|1|1|1|NIL|HORIZONTAL');
  const old = readModel(nlogo({ code: 'to go show (RANGE) ; range\nend', widgets, version: 'NetLogo 5.3.1' }));
  expect(old.widgets[0].variable).toBe('Range');
  const saved = readModel(writeModel(old, 'nlogox'));
  expect([saved.code, saved.widgets[0].variable]).toEqual(['to go show (_RANGE) ; range\nend', '_Range']);
});
