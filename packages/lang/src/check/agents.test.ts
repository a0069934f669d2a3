import { expect, test } from 'vitest';
import { Agents } from '../index.ts';
import { compile, errorOf } from '../testing/compile.ts';

const { observer, turtle, patch, link, all } = Agents;
const bodyOf = (code) => compile(code).program.procedures.get('a').body;

test.each([
  ['to a show 1 end', all],
  ['to a tick end', observer],
  ['to a set pcolor red end', turtle | patch],
  ['to a if true [set color red] end', turtle | link],
  ['to a show pcolor show color end', turtle],
  ['to a ask turtles [fd 1] run [-> tie] end', all],
  ['to a b end to b c end to c a sprout 1 end', patch],
  ['to a diffuse pcolor 1 end', observer],
  ['to a (ifelse false [] is-turtle? self [fd 1] [sprout 1]) end', turtle | patch | link],
])('who may run %s', (code, agents) => expect(bodyOf(code).agents).toBe(agents));

test.each([
  ['ask patches [ ]', patch],
  ['ask other links with [true] [ ]', link],
  ['ask one-of turtles [ ]', turtle | patch | link],
  ['ask one-of turtles [ b ]', turtle | link],
  ['sprout 1 [ ]', turtle],
  ['create-links-with turtles [ ]', link],
])('who may run the block of %s', (command, agents) => {
  expect(bodyOf(`to a ${command} end to b die end`).statements[0].args[1].agents).toBe(agents);
});

test.each([
  ['to a hatch 1 tick end', "You can't use TICK in a turtle context, because TICK is observer-only."],
  [
    'to a ask links [b] end to b c end to c show pxcor end',
    "You can't use B in a link context, because B is turtle/patch-only.",
  ],
  ['to a show [ticks + who] of self tie fd 1 end', "You can't use FD in a link context, because FD is turtle-only."],
  ['to a [x] ask x [ca] end', "You can't use CA in a turtle/patch/link context, because CA is observer-only."],
  ['to a run [-> tie home] end', "You can't use HOME in a link context, because HOME is turtle-only."],
])('nobody may run %s', (code, message) => expect(errorOf(() => compile(code)).message).toBe(message));
