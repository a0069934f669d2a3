import { cases } from '../workspace/testing/cases.ts';

cases({
  'ordered turtles fan out': `
    > cro 4 [ fd 2 ]
    map [ one -> [ (list heading color xcor ycor) ] of one ] sort turtles => [[0 5 0 2] [90 15 2 0] [180 25 0 -2] [270 35 -2 0]]`,
  'who numbers start again only after clear-turtles': `
    > crt 2 ask turtles [ die ] crt 1 set g sort [ who ] of turtles ct crt 1
    list g [ who ] of turtles => [[2] [0]]`,
  'headings and colours wrap': `
    > cro 1 [ lt 450 set color -5 ]
    [ list heading color ] of turtle 0 => [270 135]`,
  'a hatchling copies its parent, but not another breed’s variables': `
    > create-owls 1 [ setxy 1 2 set tv 7 set age 3 hatch 1 hatch-mice 1 ]
    [ (list breed xcor tv age) ] of turtle 1 => [owls 1 7 3]
    [ (list breed ycor tv fur) ] of turtle 2 => [mice 2 7 0]`,
  'a change of breed resets the shape and the new variables': `
    > set-default-shape mice "circle" create-owls 1 [ set prey 5 set breed mice set g shape set breed owls ]
    (list g [ prey ] of owl 0 count mice count owls) => ["circle" 0 0 1]
    [ fur ] of turtle 0 => error: OWLS breed does not own variable FUR
    mouse 0 => error: owl 0 is not a MOUSE`,
  'built-in variables check their values': `
    > crt 1 [ set size "a" ] => error: can't set turtle variable SIZE to non-number a
    > crt 1 [ set color [0 0 256] ] => error: RGB values must be 0-255
    > crt 1 [ set shape "zeppelin" ] => error: "zeppelin" is not a currently defined shape.`,
  'patches know who is on them': `
    > ask patch 1 0 [ sprout-owls 2 ] crt 1 [ setxy 0.5 -0.5 ]
    (list count turtles-on patch 1 0 [ count owls-at 1 0 ] of patch 0 0 [ count mice-here ] of owl 0) => [3 2 0]
    > ask owl 0 [ home ] ask owl 1 [ die ]
    sort turtles-on patch 1 0 => [(turtle 2)]`,
  'patches ahead': `
    > cro 1
    [ (list patch-ahead 2 patch-right-and-ahead 90 1 patch-left-and-ahead 90 1 patch-at-heading-and-distance 180 3) ] of turtle 0 => [(patch 0 2) (patch 1 0) (patch -1 0) (patch 0 -3)]`,
  'uphill goes to a better neighbour, or stays': `
    > ask patch 1 1 [ set pv 5 ] cro 1 [ uphill4 pv set g patch-here uphill pv uphill pv ]
    list g [ (list xcor ycor heading) ] of turtle 0 => [(patch 0 0) [1 1 45]]`,
  'facing oneself changes nothing, and has no heading': `
    > cro 1 [ rt 10 face self ]
    [ heading ] of turtle 0 => 10
    [ towardsxy 0 0 ] of turtle 0 => error: No heading is defined from a point (0,0) to that same point.`,
  'the observer lets go of a subject that dies': `
    > crt 1 follow turtle 0 set g is-turtle? subject ask turtle 0 [ die ]
    list g subject => [true nobody]`,
  ticks: `
    > tick => error: The tick counter has not been started yet. Use RESET-TICKS.
    > reset-ticks tick tick-advance 0.5
    ticks => 1.5`,
});
