import { describe } from 'vitest';
import { cases } from '../workspace/testing/cases.ts';

const PLACES = 'map [ one -> [ list precision xcor 6 precision ycor 6 ] of one ] sort turtles';

describe('links', () =>
  cases({
    'an undirected link is made once, from the lower who number': `
      > crt 3 [ create-links-with other turtles ]
      sort links => [(link 0 1) (link 0 2) (link 1 2)]
      link 2 0 => (link 0 2)`,
    'a directed link has a way': `
      > crt 3 ask turtle 1 [ create-road-to turtle 0 create-road-from turtle 2 ]
      [ (list sort out-road-neighbors sort in-road-neighbors count my-roads) ] of turtle 1 => [[(turtle 0)] [(turtle 2)] 2]
      [ (list out-road-to turtle 0 in-road-from turtle 0 road-neighbor? turtle 2) ] of turtle 1 => [(road 1 0) nobody true]
      road 0 1 => nobody`,
    'links that cannot be': `
      > crt 2 ask turtle 0 [ create-link-with self ] => error: A turtle cannot link to itself.
      > ask turtle 0 [ create-link-with turtle 1 create-link-to turtle 1 ] => error: LINKS is an undirected breed.
      > ask turtle 0 [ create-road-to turtle 1 ] => error: You cannot have both breeded and unbreeded links in the same world.`,
    'a link dies with either end': `
      > crt 3 [ create-links-with other turtles ] set g link 0 1 ask turtle 0 [ die ]
      (list g sort links [ count my-links ] of turtle 1) => [nobody [(link 1 2)] 1]`,
    'ends, length and heading': `
      > crt 1 [ setxy 4 0 ] crt 1 [ setxy -4 0 create-link-with turtle 0 ]
      [ (list end1 sort both-ends link-length link-heading) ] of link 0 1 => [(turtle 0) [(turtle 0) (turtle 1)] 3 90]
      [ [ other-end ] of link 0 1 ] of turtle 1 => (turtle 0)`,
  }));

describe('ties', () =>
  cases({
    'a leaf follows its root, but not the other way': `
      > cro 2 ask turtle 0 [ create-link-to turtle 1 [ tie ] fd 1 ] ask turtle 1 [ set xcor 2 ]
      ${PLACES} => [[0 1] [2 1]]`,
    'a fixed leaf swings and turns, and a free one only swings': `
      > cro 1 cro 1 [ fd 2 create-link-from turtle 0 [ tie ] ] cro 1 [ fd 3 create-link-from turtle 0 [ set tie-mode "free" ] ]
      > ask turtle 0 [ rt 90 ]
      ${PLACES} => [[0 0] [2 0] [3 0]]
      list [ heading ] of turtle 1 [ heading ] of turtle 2 => [90 0]`,
    'an undirected tie pulls both ways, until it is untied': `
      > cro 2 [ create-links-with other turtles [ tie ] ] ask turtle 1 [ setxy 1 1 ] ask links [ untie ] ask turtle 0 [ home ]
      ${PLACES} => [[0 0] [1 1]]`,
  }));

describe('layouts', () =>
  cases({
    'layout-circle goes clockwise from the top': `
      > crt 4 layout-circle sort turtles 3
      ${PLACES} => [[0 3] [3 0] [0 -3] [-3 0]]`,
    'layout-spring settles at the length of the spring': `
      > crt 2 [ setxy who 0 create-links-with other turtles ] repeat 200 [ layout-spring turtles links 0.3 4 0 ]
      precision [ link-length ] of link 0 1 3 => 4`,
    'layout-radial puts the root in the middle and each generation on a ring': `
      > crt 1 [ setxy 3 3 ] crt 3 [ create-link-with turtle 0 ] layout-radial turtles links turtle 0
      [ list xcor ycor ] of turtle 0 => [0 0]
      length remove-duplicates [ precision link-length 6 ] of links => 1`,
    'layout-tutte moves a node to the mean of its anchors': `
      > crt 4 crt 1 [ setxy 1 2 create-links-with other turtles ] layout-tutte turtle-set turtle 4 links 4
      map [ one -> precision [ distancexy 0 0 ] of one 6 ] sort turtles => [4 4 4 4 0]`,
  }));
