import { describe, expect, test } from 'vitest';
import { monitor } from '../workspace/testing/bench.ts';
import { cases, smallWorld } from '../workspace/testing/cases.ts';
import { Halt } from './errors.ts';

const code = `to-report doubled [ seed times ] repeat times [ set seed list seed seed ] report seed end
to-report nested [ times ] let x [] repeat times [ set x (list x) ] report x end
to-report long-text let s "a" repeat 20 [ set s word s s ] report s end
to-report kill-asker ask myself [ die ] report 1 end
to-report kill-first ask turtle-set turtle 0 [ die ] report true end`;

const TOO_LONG = 'error: That list is too long. A list can have at most 20,000,000 items.';

describe('what is too big is an ordinary error', () =>
  cases(
    {
      lists: `
        range 1e300 => ${TOO_LONG}
        n-values 1e9 [ 0 ] => ${TOO_LONG}`,
      strings: `
        > set g "a" loop [ set g word g g ] => error: That string is too long.`,
      'worlds and crowds': `
        > resize-world -9999 9999 -9999 9999 => error: That is too many patches. A world can have at most 6,000,000.
        > crt 1e9 => error: That is too many turtles. A world can have at most 4,000,000.
        list count patches count turtles => [121 0]`,
      'lists that share their parts': `
        > print doubled long-text 60 => error: That list is too big to print. It can have at most 50,000,000 characters.
        doubled range 99999 60 = doubled range 99999 60 => error: Those lists are too big to compare.
        > set g doubled 1 60
        list (g = g) length remove-duplicates list g g => [true 1]
        count patch-set doubled patch 0 0 60 => 1`,
      'a deep list still prints': `
        length (word nested 50000) => 100002`,
    },
    { code },
  ));

describe('an agent that outlives its place harms no other', () =>
  cases(
    {
      'a turtle that is killed in the middle of its own command': `
        > cro 2 ask turtle 0 [ fd [ kill-asker ] of patch-here set breed owls ]
        list sort turtles-on patches count owls => [[(turtle 1)] 0]`,
      'a link that is killed in the middle of its own command': `
        > crt 2 [ create-bonds-with other turtles ] ask links [ set g [ kill-asker ] of end1 set breed roads ]
        (list count links count bonds count roads [ count my-links ] of turtle 0) => [0 0 0 0]`,
      'a member that dies while its set is being built': `
        > crt 3 set g turtles with [ who < 2 or kill-first ]
        sort g => [(turtle 1) (turtle 2)]`,
      'a patch from before resize-world': `
        > set g patch 5 5 resize-world -1 1 -1 1 set-topology false false
        > ask g [ sprout 1 ] => error: That patch is no longer in the world.
        [ patches in-radius 1.5 ] of g => error: That patch is no longer in the world.`,
    },
    { code },
  ));

test('a monitor shows the start of an endless list', () => {
  const { workspace } = smallWorld({ code, widgets: [monitor('m', 'doubled 0.5 60', 0)] });
  expect(workspace.readMonitor(0).text).toMatch(/^\[{60}1 1\] \[1 1\]\]/);
});

// Each loop does heavy work in few steps. The count of passes before the first poll stands for the time taken.
test.each([
  ['set g range 100000', 'set tv sum g'],
  ['set g range 100000', 'set tv member? -1 g'],
  ['set g range 100000', 'set tv sort g'],
  ['set g list range 100000 range 100000', 'set tv first g = last g'],
  ['set g long-text', 'set tv reverse g'],
  ['resize-world -99 99 -99 99 crt 1', 'set tv count n-of 9 patches'],
  ['resize-world -99 99 -99 99 crt 1', 'set tv turtles-on patches'],
  ['resize-world -99 99 -99 99 crt 1', 'set-topology true false'],
  ['crt 300 [ create-links-from turtles with [ who = 0 and self != myself ] [ tie ] ]', 'rt 1'],
  ['', 'carefully [ error "no" ] []'],
  ['', 'run word "set tv " h'],
])('Halt lands soon after %s in a loop of %s', (setup, step) => {
  const { run, host, text } = smallWorld({ code });
  run(`crt 1 ${setup}`);
  host.poll = () => {
    throw new Halt();
  };
  expect(() => run(`ask min-one-of turtles [ who ] [ loop [ ${step} set h h + 1 ] ]`)).toThrow(Halt);
  expect(Number(text('h'))).toBeLessThan(500);
});

test.each([
  'loop []',
  'while [ true ] []',
  'crt 1 [ fd 1e300 ]',
  'set g random-poisson 1e300',
  'carefully [ loop [] ] []',
])('Halt stops %s', (commands) => {
  const { run, host } = smallWorld();
  host.poll = () => {
    throw new Halt();
  };
  expect(() => run(commands)).toThrow(Halt);
});
