import { DEFAULT_LINK_SHAPES, DEFAULT_TURTLE_SHAPES } from '@hubbub/protocol';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { ModelFileError } from './errors.ts';
import { MAX_MODEL_BYTES, readModel, readModelFile } from './read-model.ts';
import { BUSY_BEES, block, nlogo, POND } from './testing/samples.ts';
import { writeModel } from './write-model.ts';

describe('a .nlogo file', () => {
  const model = readModel(POND);

  test("has the teacher's widgets", () => {
    expect(model.widgets).toMatchObject([
      {
        kind: 'view',
        x: 200,
        width: 220,
        minPxcor: -5,
        minPycor: 0,
        wrapX: true,
        wrapY: false,
        patchSize: 20,
        updateMode: 'ticks',
        tickCounterLabel: 'days',
        frameRate: 15,
      },
      {
        display: '',
        code: 'show "a\\b"\nfd 1',
        agent: 'turtle',
        forever: true,
        actionKey: 'G',
        disabledUntilTicks: true,
      },
      { variable: 'Depth', min: '-1.5', max: 'count turtles', step: '0.25', value: 7.25, units: 'm', vertical: true },
      { variable: 'rain?', value: true },
      { choices: ['a "b"', 2.5, true, [1, ['nobody']], 15], index: 1 },
      { type: 'string', multiline: true, value: 'one\ntwo' },
      { display: 'frogs', code: 'count turtles', precision: 3, fontSize: 14 },
      { text: 'Hello\nthere', color: -2674135, background: -1 },
      { kind: 'output', fontSize: 12 },
      {
        yLabel: '',
        yMax: 2e7,
        updateCode: 'if ticks > 1 [ stop ]',
        pens: [{ name: 'all "frogs"', interval: 0.5, mode: 'bar', updateCode: 'show "\\\\"\nplot 1' }],
      },
    ]);
    expect(model.view).toBe(model.widgets[0]);
  });

  test("has the students' widgets, with their tags and their own bounds", () => {
    expect(model.clientWidgets).toMatchObject([
      { kind: 'view', width: 220, patchSize: 20, maxPycor: 5 },
      { display: 'Hop', code: '', actionKey: 'H', forever: false },
      { variable: 'how far', min: '-2.5', max: '2.5', step: '0.5', value: 9 },
      { variable: 'Song', choices: ['croak', 'ribbit', 3], index: 2 },
      { display: 'Flies', code: '', precision: 1 },
    ]);
  });

  test('has the other sections', () => {
    expect(model).toMatchObject({
      version: [6, 0, 2],
      code: '; Café “pond”\nto setup\n  clear-all\nend',
      info: '## A pond\n\nIt costs 5 €.',
      previewCommands: 'setup',
      settings: { snapToGrid: true },
      linkShapes: [
        { name: 'reed', curviness: 1.5, lines: [{ visible: false }, { visible: true, dashes: [4, 4] }, {}] },
      ],
    });
    expect(model.turtleShapes[0].elements).toEqual([
      { kind: 'circle', color: -7500403, filled: true, recolored: true, x: 10, y: 20, diameter: 30 },
      { kind: 'line', color: -1, recolored: false, x1: 1, y1: 2, x2: 3, y2: 4 },
      { kind: 'rectangle', color: -16777216, filled: false, recolored: false, x1: 5, y1: 6, x2: 7, y2: 8 },
      { kind: 'polygon', color: -1, filled: true, recolored: false, points: [1, 2, 3, 4, 5, 6] },
    ]);
    expect(model.experiments).toMatchObject([
      {
        name: 'deep',
        repetitions: 3,
        runMetricsEveryStep: false,
        sequentialRunOrder: true,
        timeLimit: 20,
        postRun: 'print 1',
        exitCondition: 'ticks > 5',
        metrics: ['count turtles'],
        constants: [{ first: 0, step: 0.5, last: 2 }, { values: ['hi', [1, true]] }],
      },
    ]);
  });

  test('opens without its last sections, and with old widgets', () => {
    const widgets = block(
      'GRAPHICS-WINDOW|300|10|650|360|17|12|10.0|1|10',
      'CC-WINDOW|5|400|600|500|Command Center',
      'CHOICE|1|2|3|4|size-of|size-of|1 2 3|7',
      'PLOT|1|2|3|4|Old|NIL|NIL|0|1|0|1|true|false|PENS|"pen" 1.0 0 -16777216 true',
      'GIZMO|1|2|3|4',
    );
    const { model: old, skipped } = readModelFile(`to go end\n@#$#@#$#@\n${widgets}`);
    expect(old.widgets).toMatchObject([
      { minPxcor: -17, maxPxcor: 17, minPycor: -12, maxPycor: 12, wrapX: true },
      { kind: 'chooser', choices: [1, 2, 3], index: 0 },
      { setupCode: '', pens: [{ name: 'pen', updateCode: '' }] },
    ]);
    expect(old.turtleShapes).toBe(DEFAULT_TURTLE_SHAPES);
    expect(old.linkShapes).toBe(DEFAULT_LINK_SHAPES);
    expect(skipped).toEqual(['A widget of the unknown kind GIZMO was left out.']);
  });
});

test("a .nlogox file's shape colours become ARGB, and its broken-up CDATA ends are joined", () => {
  const model = readModel(`<model version="NetLogo 7.0.0-beta2"><code><![CDATA[print [[1]]\uE000> 0]]></code>
    <turtleShapes><shape name="dot"><circle x="0" y="0" diameter="9" color="${0x112233ff}"/></shape></turtleShapes></model>`);
  expect(model).toMatchObject({ version: [7, 0, 0], code: 'print [[1]]> 0' });
  expect(model.turtleShapes[0].elements[0].color).toBe(0xff112233 | 0);
});

test.each([POND, BUSY_BEES])('encoding and line ends make no difference (%#)', (text) => {
  const saved = Buffer.from(`\uFEFF${text.replaceAll('\n', '\r\n')}`, 'utf16le');
  expect(readModel(saved)).toEqual(readModel(text));
});

test.each([
  ['', /is empty/],
  [Buffer.from('\x89PNG\r\n\x1a\n', 'latin1'), /a PNG picture/],
  [Buffer.from('PK\x03\x04rest'), /a zip archive/],
  [`<!DOCTYPE html>\n<html><body>${POND}</body></html>`, /a web page/],
  ['to go\n  tick\nend\n', /code with no interface/],
  ['name,score\n', /plain text/],
  ['<experiments/>', /BehaviorSpace setup/],
  ['<model>\n<code>1 < 2</code>\n</model>', /bad XML at line 2/],
  [BUSY_BEES.slice(0, 9000), /cut short/],
  [POND.slice(0, POND.indexOf('-1.5')), /cut short/],
  [POND.replace('7.25', 'deep'), /damaged at line 59: .* SLIDER widget should be a number, but is "deep"/],
  [POND.replace('\n-5\n5\n0\n5\n1', '\n3\n5\n0\n5\n1'), /world's bounds/],
  [nlogo({ version: 'NetLogo 3D 6.0.2' }), /3D models are not supported/],
  ['<model version="NetLogo 3D 7.0.0"/>', /3D models are not supported/],
  ['<!DOCTYPE model [<!ENTITY a "b">]><model><code>&a;</code></model>', /bad XML/],
  [new Uint8Array(MAX_MODEL_BYTES + 1), /up to 16 MB/],
])('says why it refuses a file (%#)', (bytes, reason) => {
  expect(() => readModel(bytes)).toThrow(ModelFileError);
  expect(() => readModel(bytes)).toThrow(reason);
});

test.each([POND, writeModel(readModel(POND), 'nlogox')])(
  'finds code in the file as an editor shows it (%#)',
  (text) => {
    const file = readModelFile(text);
    for (const [path, word] of [
      ['code', 'clear-all'],
      ['widgets.1.code', 'fd 1'],
      ['widgets.2.max', 'turtles'],
      ['widgets.9.updateCode', 'stop'],
      ['widgets.9.pens.0.updateCode', 'plot 1'],
      ['experiments.0.exitCondition', '5'],
      ['systemDynamics.figures.1.expression', '10'],
    ]) {
      const code = path.split('.').reduce((part, key) => part[key], file.model);
      const { line, column } = file.locate(path, code.indexOf(word));
      expect(text.split('\n')[line - 1].substr(column - 1, word.length)).toBe(word);
    }
  },
);

test('damaged text gives a model or a ModelFileError, and nothing else', () => {
  const samples = [
    POND,
    POND.replace('6.0.2', '5.1.0'),
    writeModel(readModel(POND), 'nlogox'),
    writeModel(readModel(BUSY_BEES), 'nlogo'),
  ];
  const junk = fc.constantFrom(
    '',
    '\n',
    '\n\n',
    '"',
    '\\',
    '[',
    ']',
    '(',
    '<',
    '&',
    '-1',
    '1e999',
    'NIL',
    'REF',
    ' task ',
    ' foreach ',
    ' ? ',
    '__proto__',
    '\n@#$#@#$#@\n',
    '\0',
  );
  const mutation = fc.tuple(fc.nat(1e5), fc.constantFrom(0, 1, 2, 5, 40, 1e5), junk);
  fc.assert(
    fc.property(
      fc.constantFrom(...samples),
      fc.array(mutation, { minLength: 1, maxLength: 4 }),
      (sample, mutations) => {
        const text = mutations.reduce((before, [place, length, added]) => {
          const at = place % (before.length + 1);
          return before.slice(0, at) + added + before.slice(at + length);
        }, sample);
        let model: ReturnType<typeof readModel>;
        try {
          model = readModel(text);
        } catch (error) {
          expect(error).toBeInstanceOf(ModelFileError);
          return;
        }
        expect(model.widgets).toContain(model.view);
      },
    ),
    { seed: 7, numRuns: 1000 },
  );
});
