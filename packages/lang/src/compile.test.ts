import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { COMMANDS, CompileError, dialectOf, REPORTERS } from './index.ts';
import { MAX_CODE_DEPTH } from './limits.ts';
import { compile, errorOf, outline, reported } from './testing/compile.ts';

const PASTURE = `
  globals [ Rainfall __proto__ ] patches-own [ grass ] turtles-own [ âge ] links-own [ strength ]
  breed [ goats goat ] breed [ hares hare ] goats-own [ milk hunger ] hares-own [ hunger ]
  directed-link-breed [ leads lead ]
  to setup
    clear-all
    create-goats herd-size [ set milk ( - random 5 ) create-leads-to other goats with [ who < 3 ] ]
    let [ low [ high ] ] [ 1 [ 9 ] ]
    ask patches [ set grass ( ifelse-value pxcor > 0 [ low ] pycor > 0 [ high ] [ 0 ] ) ]
    ( foreach [ 1 2 ] [ "a" "b" ] [ [ n s ] -> output-print ( word n s constructor n ) ] )
    carefully [ diffuse grass 0.5 ] [ show error-message ]
  end
  to-report constructor [ n ] report reduce + map [ x -> x * n ] [ hunger ] of goats end`;
const widgets = [{ kind: 'slider', variable: 'Herd-Size' }, { kind: 'note' }, { kind: 'switch', variable: 'wet?' }];
const compilePasture = (code) => compile(code, { widgets });

test('a program lists its names in lower case and in order', () => {
  const { procedures, ...names } = compilePasture(PASTURE).program;
  const breed = { kind: 'turtle', directed: false };
  expect(names).toEqual({
    interfaceGlobals: ['herd-size', 'wet?'],
    globals: ['rainfall', '__proto__'],
    turtlesOwn: ['âge'],
    patchesOwn: ['grass'],
    linksOwn: ['strength'],
    breeds: [
      { ...breed, plural: 'goats', singular: 'goat', variables: ['milk', 'hunger'] },
      { ...breed, plural: 'hares', singular: 'hare', variables: ['hunger'] },
    ],
    linkBreeds: [{ kind: 'link', directed: true, plural: 'leads', singular: 'lead', variables: [] }],
  });
  expect([...procedures.keys()]).toEqual(['setup', 'constructor']);
});

test('a widget holds its name against a declaration', () => {
  expect(() => compile('globals [wet?]', { widgets })).toThrow('There is already a global variable called WET?');
});

test('the diagram and the Code tab see each other', () => {
  const model = compile('globals [a] to go step end', { systemDynamicsCode: 'globals [dt] to step set dt a end' });
  expect(model.program.globals).toEqual(['a', 'dt']);
});

describe('included files', () => {
  test('are read once each, from beside the file that names them or beside the model', () => {
    const includes = {
      'lib/a.nls': '\ufeff__includes ["b.nls" "c.nls"]\r\nglobals [a]',
      'lib/b.nls': '__includes ["../lib/a.nls"] globals [b]',
      'c.nls': 'globals [c] to use set c own end',
    };
    const { program } = compile('__includes ["./lib/a.nls" "lib\\\\a.nls"] globals [own]', { includes });
    expect(program.globals).toEqual(['own', 'a', 'b', 'c']);
  });

  test('are named in their errors', () => {
    const error = errorOf(() => compile('__includes ["a.nls"]', { includes: { 'a.nls': 'to go oops end' } }));
    expect(error.span.source.name).toBe('a.nls');
  });

  test('are converted with a NetLogo 5 model', () => {
    const includes = { 'a.nls': 'to-report doubled report map [? * 2] [1] end' };
    const { procedures } = compile('__includes ["a.nls"]', { version: [5, 3, 1], includes }).program;
    expect(procedures.get('doubled').body.statements[0].args[0].args[0].inputs).toHaveLength(1);
  });
});

test.each([
  [[5, 3, 1], [6, 0, 2], []],
  [[6, 0, 2], [6, 0, 3], ['orderedDiffusion']],
  [
    [6, 0, 4],
    [6, 1, 0],
    ['looseIfelseValue', 'newRadiusOrder'],
  ],
  [[6, 2, 0], [6, 2, 1], ['declaredLinkOrder']],
  [
    [6, 2, 2],
    [6, 3, 0],
    ['exactTangent', 'singleStepAngles', 'variadicConcise'],
  ],
  [[6, 3, 0], [6, 4, 0], ['seedsPlotGenerator']],
])('from %j to %j the dialect gains %j', (older, newer, changes) => {
  const [before, after] = [older, newer].map(dialectOf);
  const differing = Object.keys(after).filter((name) => after[name] !== before[name]);
  expect(differing.sort()).toEqual(changes);
});

test('NetLogo 5 has none of the changes, and 7.0 has them all', () => {
  expect(Object.values(dialectOf([5, 3, 1]))).not.toContain(true);
  expect(Object.values(dialectOf([7, 0, 0]))).not.toContain(false);
});

describe.each([
  ['blocks', (n) => `${'if true [ '.repeat(n)}${'] '.repeat(n)}`],
  ['parentheses', (n) => `show ${'('.repeat(n)}1${')'.repeat(n)}`],
  ['prefix reporters', (n) => `show ${'not '.repeat(n)}true`],
  ['a chain of operators', (n) => `show 1${' + 1'.repeat(n)}`],
  ['a chain of of', (n) => `show ${'[self] of '.repeat(n)}self`],
  ['anonymous procedures', (n) => `show ${'[ -> '.repeat(n / 2 - 1)}1${' ]'.repeat(n / 2 - 1)}`],
  ['lists', (n) => `show ${'['.repeat(n)}${']'.repeat(n)}`],
  ['patterns', (n) => `let ${'['.repeat(n)}a${']'.repeat(n)} []`],
])('nesting of %s', (_, nest) => {
  test('compiles up to the limit', () => {
    expect(compile(`to go ${nest(MAX_CODE_DEPTH - 2)} end`).program.procedures.size).toBe(1);
  });
  test('is refused past it', () => {
    expect(errorOf(() => compile(`to go ${nest(20_000)} end`)).code).toBe('too-deep');
  });
});

test('length has no limit', () => {
  const count = 150_000;
  expect(reported(compile(''), `list ${'1 '.repeat(count)}`).args).toHaveLength(count);
  const chain = Array.from({ length: 5000 }, (_, index) => `to p${index} p${index + 1} end`);
  const { body } = compile(`${chain.join('\n')} to p5000 tick end`).program.procedures.get('p0');
  expect([outline(body), body.agents]).toEqual(['{p1}', 1]);
});

test('mutated code gives a program or a CompileError that points into it', () => {
  const words = PASTURE.trim().split(/\s+/);
  const word = fc.oneof(
    fc.constantFrom(...words),
    fc.constantFrom(...Object.keys(COMMANDS), ...Object.keys(REPORTERS)),
    fc.constantFrom('', '', '[', ']', '(', ')', '->', '{', '}', '{{', ',', '"', '\\', ';', '\n', 'let', 'set'),
    fc.string({ unit: 'binary', maxLength: 3 }),
  );
  const edits = fc.array(fc.tuple(fc.nat(words.length), fc.nat(2), word), { minLength: 1, maxLength: 3 });
  const outcomes = new Set();
  const survives = (changes) => {
    const mutant = [...words];
    for (const [index, removed, added] of changes) mutant.splice(index, removed, added);
    try {
      compilePasture(mutant.join(' '));
      outcomes.add('compiled');
    } catch (error) {
      if (!(error instanceof CompileError)) throw error;
      const { source, start, end } = error.span;
      expect(0 <= start && start <= end && end <= source.text.length).toBe(true);
      outcomes.add(error.code);
    }
  };
  fc.assert(fc.property(edits, survives), { seed: 7, numRuns: 3000 });
  expect([...outcomes]).toEqual(expect.arrayContaining(['compiled', 'wrong-type', 'name-taken', 'missing-input']));
});
