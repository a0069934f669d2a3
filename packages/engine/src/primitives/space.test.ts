import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { cases, smallWorld } from '../workspace/testing/cases.ts';

describe.each([
  ['a torus', 'true true', { neighbors: 8, distance: 2, east: '(patch -5 5)', north: '(patch 5 -5)', x: -3 }],
  ['a box', 'false false', { neighbors: 3, distance: 200, east: 'nobody', north: 'nobody', x: 5 }],
  ['a vertical cylinder', 'true false', { neighbors: 5, distance: 101, east: '(patch -5 5)', north: 'nobody', x: -3 }],
  ['a horizontal cylinder', 'false true', { neighbors: 5, distance: 101, east: 'nobody', north: '(patch 5 -5)', x: 5 }],
])('%s', (_name, wraps, { neighbors, distance, east, north, x }) =>
  cases({
    'the corner': `
      > set-topology ${wraps}
      [ (list count neighbors patch-at 1 0 patch-at 0 1) ] of patch 5 5 => [${neighbors} ${east} ${north}]
      [ round (distance patch -5 -5 ^ 2) ] of patch 5 5 => ${distance}`,
    'walking into the edge': `
      > set-topology ${wraps} cro 1 [ rt 90 fd 8 ]
      [ xcor ] of turtle 0 => ${x}`,
    'diffusion keeps the total': `
      > set-topology ${wraps} ask patch 5 5 [ set pv 64 ] diffuse pv 0.5
      list sum [ pv ] of patches [ pv ] of patch 5 5 => [64 ${64 - 4 * neighbors}]
      > diffuse4 pv 0.25
      sum [ pv ] of patches => 64`,
  }),
);

cases({
  'a jump beyond a wall does nothing, and setting a coordinate there fails': `
    > set-topology false false cro 1 [ jump 8 ]
    [ list ycor can-move? 6 ] of turtle 0 => [0 false]
    > ask turtle 0 [ set xcor 5.5 ] => error: Cannot move turtle beyond the world's edge.`,
  'in a narrow torus no neighbour counts twice': `
    > resize-world 0 1 0 0
    [ sort neighbors ] of patch 0 0 => [(patch 1 0)]`,
  'resize-world clears the turtles and needs the origin': `
    > crt 1 resize-world 0 3 -1 0
    (list count turtles count patches world-width min-pycor) => [0 8 4 -1]
    > resize-world 1 2 0 0 => error: You must include the point (0, 0) in the world.`,
  'diffuse4 shares with four': `
    > ask patch 0 0 [ set pv 8 ] diffuse4 pv 0.5
    [ (list pv sum [ pv ] of neighbors4 [ pv ] of patch-at 1 1) ] of patch 0 0 => [4 4 0]
    > diffuse pv 2 => error: 2 is not in the range 0.0 to 1.0
    > diffuse g 1 => error: Expected a patch variable here.
    > crt 1 [ uphill tv ] => error: Expected a patch variable here.
    > ask patches [ set pv 1e308 ] diffuse pv 1 => error: math operation produced a number too large for NetLogo`,
  'a cone includes its edges and its point': `
    > cro 1
    [ sort patches in-cone 1.5 90 ] of turtle 0 => [(patch -1 1) (patch 0 1) (patch 1 1) (patch 0 0)]
    [ patches in-cone 1 361 ] of turtle 0 => error: IN-CONE cannot take an angle greater than 360.`,
  'at-points counts from the asker': `
    [ sort patches at-points [[1 0] [1 0] [0 -1]] ] of patch 2 2 => [(patch 3 2) (patch 2 1)]`,
  'the nowrap primitives ignore wrapping': `
    > cro 1 [ setxy 5 0 ] cro 1 [ setxy -5 0 ]
    [ (list distance turtle 1 distance-nowrap turtle 1 distancexy-nowrap -3 6) ] of turtle 0 => [1 10 10]
    [ (list towards turtle 1 towards-nowrap turtle 1 towardsxy-nowrap -5 10) ] of turtle 0 => [90 270 315]
    [ list count turtles in-radius 2 count turtles in-radius-nowrap 2 ] of turtle 0 => [2 1]
    > ask turtle 0 [ face-nowrap turtle 1 ] ask turtle 1 [ facexy-nowrap -6 0 ]
    list [ count turtles in-cone-nowrap 10 5 ] of turtle 0 [ count turtles in-cone-nowrap 10 5 ] of turtle 1 => [2 1]`,
});

test.each([[[6, 0, 2]], [[7, 0, 0]]])('in-radius finds just those within the distance, in %j', (version) => {
  const { run, text } = smallWorld({ version });
  const size = fc.nat(6);
  const property = fc.property(size, size, fc.boolean(), fc.boolean(), fc.nat(40), (east, south, wrapX, wrapY, r) => {
    run(
      `ct resize-world -1 ${east} ${-south} 0 set-topology ${wrapX} ${wrapY} crt 9 [ setxy random-xcor random-ycor ]`,
    );
    for (const set of ['turtles', 'patches']) {
      const same = `sort ${set} in-radius ${r / 4} = sort ${set} with [ distance myself <= ${r / 4} ]`;
      expect(text(`all? turtles [ ${same} ]`)).toBe('true');
    }
  });
  fc.assert(property, { seed: 3, numRuns: 150 });
});
