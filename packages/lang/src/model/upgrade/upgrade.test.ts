import { expect, test } from 'vitest';
import { readModel, readModelFile } from '../read-model.ts';
import { block, nlogo } from '../testing/samples.ts';
import { upgradeIncludedCode } from './upgrade.ts';

const HEAD = 'breed [ frogs frog ] to-report add [ a b ] report a + b end to go\n';
const old = (sections) => nlogo({ version: 'NetLogo 5.3.1', ...sections });

test.each([
  ['show map [? + 1] xs', 'show map [ ?1 -> ?1 + 1] xs'],
  ['show SORT-BY [?2 < ?1] xs', 'show SORT-BY [ [?1 ?2] -> ?2 < ?1] xs'],
  ['foreach [1 2] [ask frog ? [fd ?]]', 'foreach [1 2] [ ?1 -> ask frog ?1 [fd ?1]]'],
  ['(foreach xs [1] [show ?2])', '(foreach xs [1] [ [?1 ?2] -> show ?2])'],
  ['foreach xs [foreach ? [show ?] show ?]', 'foreach xs [ ?1 -> foreach ?1 [ ??1 -> show ??1] show ?1]'],
  ['foreach xs [foreach [ys] of frog ? [show ?]]', 'foreach xs [ ?1 -> foreach [ys] of frog ?1 [ ??1 -> show ??1]]'],
  ['foreach sort frogs with [true] [show ?]', 'foreach sort frogs with [true] [ ?1 -> show ?1]'],
  ['foreach se [1] [2] [show ?]', 'foreach se [1] [2] [ ?1 -> show ?1]'],
  ['foreach ifelse-value a [xs] [ys] [show ?]', 'foreach ifelse-value a [xs] [ys] [ ?1 -> show ?1]'],
  ['foreach map [?] xs [show ?]', 'foreach map [ ?1 -> ?1] xs [ ?1 -> show ?1]'],
  ['foreach n-values add 1 2 * 3 [?] [show ?]', 'foreach n-values add 1 2 * 3 [ ?1 -> ?1] [ ?1 -> show ?1]'],
  ['show n-values reduce + xs [?]', 'show n-values reduce + xs [ ?1 -> ?1]'],
  ['foreach table:keys t [show ?]', 'foreach table:keys t [ ?1 -> show ?1]'],
  ['foreach xs [foreach ys print if a [show ?]]', 'foreach xs [ ?1 -> foreach ys print if a [show ?1]]'],
  ['let f task [? * 2]', 'let f [ ?1 -> ?1 * 2]'],
  ['let f task [tick]', 'let f [ [] -> tick]'],
  ['let f task add', 'let f [ [?1 ?2] -> add ?1 ?2 ]'],
  ['let f task -', 'let f [ [?1 ?2] -> ?1 - ?2 ]'],
  ['let f task go', 'let f [ [] -> go ]'],
  ['foreach xs task [show ?]', 'foreach xs [ ?1 -> show ?1]'],
  ['show is-command-task? f', 'show is-anonymous-command? f'],
  ['hubnet-set-client-interface "COMPUTER"\n [] tick', '\n tick'],
  ['show n-values 3 [0] ; map [?] xs', 'show n-values 3 [0] ; map [?] xs'],
  ['show "task [?]" show ready?', 'show "task [?]" show ready?'],
  ['show map [ ?1 -> ?1 ] xs', 'show map [ ?1 -> ?1 ] xs'],
  ['show hsb 1 2 3', 'show hsb 1 2 3'],
])('%s', (before, after) => {
  expect(readModel(old({ code: `${HEAD}${before}\nend` })).code).toBe(`${HEAD}${after}\nend`);
});

test('colours from before 5.2 keep their scale, and a breed gains a singular', () => {
  const { code } = readModel(
    old({ code: 'breed [mice] to go show hsb 1 2 3 set breed [x] of y end', version: 'NetLogo 5.0.4' }),
  );
  expect(code).toBe('breed [mice a-mice] to go show __hsb-old 1 2 3 set breed [x] of y end');
});

test('widgets, pens and experiments convert too, and movies go to the vid extension', () => {
  const model = readModel(
    old({
      code: 'globals [a]\nto go end',
      widgets: block(
        'BUTTON|0|0|9|9|NIL|movie-start "a.mov" movie-set-frame-rate 2 * 3 movie-close|NIL|1|T|OBSERVER',
        'PLOT|1|2|3|4|P|NIL|NIL|0|1|0|1|true|false|"" ""|PENS|"pen" 1.0 0 -1 true "" "foreach a [plot ?]"',
      ),
      experiments: '<experiments><experiment><metric>map [?] a</metric></experiment></experiments>',
    }),
  );
  expect(model.code).toBe('extensions [ vid ] globals [a _recording-save-file-name]\nto go end');
  expect(model.widgets[0].code).toBe(
    'vid:start-recorder set _recording-save-file-name "a.mov"  vid:save-recording _recording-save-file-name',
  );
  expect(model.widgets[1].pens[0].updateCode).toBe('foreach a [ ?1 -> plot ?1]');
  expect(model.experiments[0].metrics).toEqual(['map [ ?1 -> ?1] a']);
});

test('later files are left alone, and so is what they include', () => {
  const code = 'to task [ ? ] show map [?] [] end';
  const model = readModel(nlogo({ code }));
  expect([model.code, upgradeIncludedCode(model, code)]).toEqual([code, code]);
  expect(upgradeIncludedCode(readModel(old({})), 'to a show map [?] [] end')).toBe('to a show map [ ?1 -> ?1] [] end');
});

test('positions are those of the code as it was saved', () => {
  const line = 'to go foreach xs [ show ? oops ] end';
  const file = readModelFile(old({ code: `\n${line}` }));
  expect(file.locate('code', file.model.code.indexOf('oops'))).toEqual({ line: 2, column: line.indexOf('oops') + 1 });
});
