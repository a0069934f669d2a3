import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { bench, chooser, outputArea, pen, plot } from '../workspace/testing/bench.ts';

const code = `globals [ perspective z_ za ] breed [ owls owl ] breed [ mice mouse ] owls-own [ prey ] mice-own [ fur prey ]
turtles-own [ note ] patches-own [ depth ] directed-link-breed [ roads road ] undirected-link-breed [ bonds bond ] roads-own [ toll ]`;

function open(file?: string) {
  const widgets = [chooser('mood', ['calm', 'wild']), outputArea(), plot('Links', [pen('a'), pen('b')])];
  const opened = bench({ code, widgets, files: file === undefined ? {} : { in: file } });
  const exported = () => {
    opened.run('export-world "out"');
    return opened.host.written.get('out');
  };
  return {
    ...opened,
    exported,
    warnings: () => opened.host.printed.map(([, line]) => line.replace('import-world: warning: in: ', '').trim()),
  };
}

function imported(file: string) {
  const opened = open(file);
  opened.run('import-world "in"');
  return opened;
}

const SETUP = `resize-world 0 1 0 0 reset-ticks set mood "wild" set za list "é;\\"x\\"," 1e-5
  create-ordered-owls 1 [ set xcor 0.25 ] create-ordered-mice 1 [ set fur true ]
  ask owl 0 [ set prey turtle-set mouse 1 create-road-to mouse 1 [ set toll myself ] ] set perspective road 0 1 follow mouse 1
  output-print "hi" plotxy 1 2.5`;

function sample(): string {
  const opened = open();
  opened.run(SETUP);
  return opened.exported();
}

test('export-world writes the layout of the desktop', () => {
  const lines = sample().split('\n');
  expect(lines.slice(0, 5)).toEqual([
    '"export-world data (NetLogo 7.0.0)"',
    '"Bench.nlogox"',
    '"01/01/1970 00:00:00:000 +0000"',
    '',
    '"RANDOM STATE"',
  ]);
  expect(lines.slice(7, 30)).toEqual([
    '"GLOBALS"',
    '"min-pxcor","max-pxcor","min-pycor","max-pycor","perspective","subject","nextIndex","directed-links","ticks","mood","perspective","za","z_"',
    '"0","1","0","0","2","{mouse 1}","2","""NEITHER""","0","""wild""","{road 0 1}","[""é;\\""x\\"","" 1.0E-5]","0"',
    '',
    '"TURTLES"',
    '"who","color","heading","xcor","ycor","shape","label","label-color","breed","hidden?","size","pen-size","pen-mode","note","prey","fur"',
    '"0","5","0","0.25","0","""default""","""""","9.9","{breed owls}","false","1","1","""up""","0","{turtles 1}",',
    '"1","5","0","0","0","""default""","""""","9.9","{breed mice}","false","1","1","""up""","0","0","true"',
    '',
    '"PATCHES"',
    '"pxcor","pycor","pcolor","plabel","plabel-color","depth"',
    '"0","0","0","""""","9.9","0"',
    '"1","0","0","""""","9.9","0"',
    '',
    '"LINKS"',
    '"end1","end2","color","label","label-color","hidden?","breed","thickness","shape","tie-mode","toll"',
    '"{owl 0}","{mouse 1}","5","""""","9.9","false","{breed roads}","0","""default""","""none""","{owl 0}"',
    '',
    '',
    '"OUTPUT"',
    '"""hi\\n"""',
    '"PLOTS"',
    '"Links"',
  ]);
});

test('importing an export changes nothing, and the run goes on in the same way', () => {
  const steps = [
    'create-owls 3 [ setxy random-xcor random-ycor set prey one-of turtles ]',
    'create-mice 2 [ set fur list self patches with [ pxcor = 0 ] set color [1 2 3 4] set label "a\\n\\"b\\"" ]',
    'crt 2 [ set note turtles with [ who mod 2 = 0 ] ht ]',
    'ask up-to-n-of 1 turtles [ die ]',
    'ask turtles [ create-roads-to up-to-n-of 1 other turtles [ set toll one-of links ] ]',
    'ask turtles [ create-bonds-with up-to-n-of 1 other turtles [ tie ] ]',
    'ask patches [ set depth random-normal 0 1e-9 set pcolor random-float 140 set plabel one-of neighbors ]',
    'set za (list owls links patches nobody [[]] 1e300 no-links) set z_ links with [ true ]',
    'set perspective one-of links set mood "wild"',
    'watch one-of patches',
    'reset-ticks tick-advance 0.1',
    'repeat 3000 [ output-print "a,b,c,d" ]',
    'create-temporary-plot-pen "t" plot random 9 set-current-plot-pen "b" plot-pen-up plot 3',
  ];
  const property = fc.property(
    fc.nat(1000),
    fc.array(fc.constantFrom(...steps), { maxLength: 14, size: 'max' }),
    (seed, script) => {
      const original = open();
      original.run(`random-seed ${seed} resize-world -2 1 0 2 ${script.join(' ')}`);
      const file = original.exported();
      const copy = imported(file);
      expect(copy.warnings()).toEqual([]);
      expect(copy.exported()).toBe(file);
      for (const { run } of [original, copy])
        run('crt 1 ask turtles [ set note random-normal 0 1 ] ask links [ set thickness random 9 ]');
      expect(copy.exported()).toBe(original.exported());
    },
  );
  fc.assert(property, { seed: 5, numRuns: 25 });
});

describe('a file that was saved again gives the same world', () => {
  const bare = (file) =>
    file.replace(/(?<=^|,)"([^",;\n]*)"(?=,|$)/gm, '$1').replace(/\b(true|false)\b/g, (word) => word.toUpperCase());
  const separated = (file, separator) => file.replace(/("(?:[^"]|"")*")|,/g, (_comma, quoted) => quoted ?? separator);
  test.each([
    ['with Windows line ends', (file) => file.replaceAll('\n', '\r\n')],
    ['with old Mac line ends', (file) => file.replaceAll('\n', '\r')],
    ['unquoted and padded', (file) => bare(file).replace(/$/gm, ',,,')],
    ['with a no-break space', (file) => file.replace('RANDOM STATE', 'RANDOM\u00a0STATE')],
    ["with a pen's colour by name", (file) => file.replace('"2.5","0"', '"2.5",black')],
    ['with tabs', (file) => separated(bare(file), '\t')],
    [
      'with semicolons and decimal commas',
      (file) => separated(bare(file), ';').replace(/(?<=^|;)(\d+)\.(\d+)(?=;|$)/gm, '$1,$2'),
    ],
  ])('%s', (_way, save) => {
    const copy = imported(save(sample()));
    expect(copy.warnings()).toEqual([]);
    expect(copy.exported()).toBe(sample());
  });
});

test("NetLogo 2's files are read", () => {
  const { text, warnings } = imported(
    'export-world data (NetLogo 2.0.0)\nturtles\n\nGLOBALS\nscreen-edge-x,screen-edge-y,za\n2,1,7.0\nTURTLES\nwho,pen-down?,xcor,label\n4,TRUE,1.5,\nPATCHES\npxcor,pycor,pcolor\n-2,1,15.0\nPLOTS',
  );
  expect(text('(list min-pxcor max-pycor za [list pen-mode xcor] of turtle 4 [pcolor] of patch -2 1)')).toBe(
    '[-2 1 7 ["down" 1.5] 15]',
  );
  expect(warnings()).toEqual([]);
});

test.each([
  ['"GLOBALS"', 'x', 'It has no GLOBALS section'],
  [/"PATCHES"[\s\S]*/, '', 'It has no PATCHES section'],
  ['"LINKS"', '"TURTLES"', 'line 22: The sections are in the wrong order: TURTLES cannot come after PATCHES.'],
  ['RANDOM STATE', 'RANDOM', 'line 6: The line before this one must be the heading RANDOM STATE.'],
  ['"who"', '"id"', 'line 13: WHO is not in the list of variables'],
  ['"1","5","0","0"', '"one","5","0","0"', 'line 15: WHO must be an integer, but it is one.'],
  ['\n"1","0","0",', '\n"9","0","0",', 'line 20: PXCOR must be from 0 to 1, but it is 9.'],
  ['\n"{owl 0}"', '\n"{owl 7}"', 'line 24: END1 must be a turtle that the TURTLES section defines, but it is {owl 7}.'],
  ['"0","1","0","0","2"', '"0","99999","0","99999","2"', 'That is too many patches.'],
  ['-1727483681 ', '', "line 6: The random number generator's state is damaged."],
  ['"{turtles 1}",', '"{turtles 1}', 'line 14: Cell 15 has no closing quotation mark.'],
])('a file with %s made into %j is refused, and the world is kept', (from, to, message) => {
  const { run, exported } = open(sample().replace(from, to));
  run('crt 3');
  const before = exported();
  expect(() => run('import-world "in"')).toThrow(`import-world: in: ${message}`);
  expect(exported()).toBe(before);
});

test.each([
  [
    '"depth"',
    '"height"',
    'line 18: The patch variable HEIGHT does not exist in this model',
    '[depth] of patch 0 0',
    '0',
  ],
  [
    '{breed mice}',
    '{breed rats}',
    'line 15: Cannot read {breed rats}: RATS is not a breed',
    '[breed] of turtle 1',
    'turtles',
  ],
  [
    /"""default""",""""""/g,
    '"""yeti""",""""""',
    'line 14: "yeti" is not a currently defined shape',
    '[shape] of mouse 1',
    '"default"',
  ],
  [/\n"1","0","0",[\s\S]*/, '', 'line 19: The file ends before its last patch', 'count turtles', '2'],
  ['"""Links"""', '"""Other"""', 'The plot "Other" does not exist.', 'count links', '1'],
  ['"1","2.5"', '"1","high"', 'must be a number. The PLOTS section is not imported.', 'count links', '1'],
  ['"0.25"', '"far"', 'line 14: Cannot read far: Expected a literal value. XCOR keeps', '[xcor] of owl 0', '0'],
  ['{turtles 1}', '{turtle 8}', 'line 14: turtle 8 is not defined', 'count turtles', '2'],
  ['"""wild"""', '"""sad"""', 'MOOD is not imported', 'mood', '"calm"'],
  ['"OUTPUT"', '"DRAWING"\n12\n"00"\n"OUTPUT"', 'line 29: The drawing is damaged', 'count links', '1'],
])('a file with %s made into %j is imported with a warning', (from, to, warning, reporter, value) => {
  const { warnings, text } = imported(sample().replace(from, to));
  expect(warnings()).toEqual([expect.stringContaining(warning)]);
  expect(text(reporter)).toBe(value);
});

test('names that change on a trip through upper case are spelt as the desktop spells them', () => {
  const { run, text, host } = bench({ code: 'globals [ noise-σ σ ] patches-own [ größe ]' });
  run('set noise-σ 2 ask patches [ set größe 3 ] export-world "w" clear-all import-world "w"');
  expect(host.written.get('w')).toMatch(/"noise-ς","σ"\n[\s\S]*"grösse"\n/);
  expect(text('list noise-σ [größe] of patch 0 0')).toBe('[2 3]');
});
