import { COMMANDS, REPORTERS } from '@hubbub/lang';
import { expect, test } from 'vitest';
import { outcome, smallWorld } from '../workspace/testing/cases.ts';
import { COMMAND_IMPLEMENTATIONS, REPORTER_IMPLEMENTATIONS } from './index.ts';
import { BREED_PRIMITIVES, CONSTANTS, PRIMITIVES, VARIABLES } from './testing/dictionary.ts';

test('each documented primitive has a signature and an implementation', () => {
  const implementations = { ...COMMAND_IMPLEMENTATIONS, ...REPORTER_IMPLEMENTATIONS };
  const complete = Object.entries({ ...COMMANDS, ...REPORTERS })
    .filter(([name]) => implementations[name])
    .flatMap(([name, { aliases }]) => [name, ...aliases]);
  expect(PRIMITIVES.filter((name) => !complete.includes(name))).toEqual([]);
});

test('breeds get each documented primitive', () => {
  const { run } = smallWorld();
  const isUnknown = (name) => /^error: Nothing named/.test(outcome(() => run(`ask no-turtles [ ${name} ]`)));
  expect([...BREED_PRIMITIVES, 'owl-pellets'].filter(isUnknown)).toEqual(['owl-pellets']);
});

test('each documented variable and constant has a value', () => {
  const { run, text } = smallWorld();
  run('crt 2 [ create-links-with other turtles ]');
  const sets = { turtle: 'turtles', patch: 'patches', link: 'links' };
  for (const [kind, names] of Object.entries(VARIABLES)) {
    expect(text(`length [ (list ${names.join(' ')}) ] of one-of ${sets[kind]}`)).toBe(`${names.length}`);
  }
  expect(text(`[${CONSTANTS.join(' ')}]`)).toBe(
    '[2.718281828459045 3.141592653589793 true false nobody 0 5 9.9 15 25 35 45 55 65 75 85 95 105 115 125 135]',
  );
});
