import { cases } from '../workspace/testing/cases.ts';

cases(
  {
    'a breed is live, and a built set is not': `
    > create-owls 1 set g owls set h owls with [ true ] create-owls 2
    list count g count h => [3 1]`,
    'the dead leave every set, and equal nobody': `
    > crt 3 set g turtles with [ true ] set h turtle 1 ask h [ die ]
    (list sort g (h = nobody) is-turtle? h h) => [[(turtle 0) (turtle 2)] true false nobody]
    [ who ] of h => error: That turtle is dead.`,
    'sets are equal when their members are': `
    > crt 2
    (list (turtles = turtle-set sort turtles) (no-turtles = no-patches) (owls = mice)) => [true false true]`,
    'unions take agents, sets and nested lists': `
    > crt 3
    sort (turtle-set turtle 2 nobody (list (list turtle 0) turtle 2)) => [(turtle 0) (turtle 2)]
    count patch-set [ neighbors4 ] of patches with [ pxcor = 0 ] => 33
    sort turtles who-are-not turtle 1 => [(turtle 0) (turtle 2)]`,
    'other leaves out the asker': `
    > crt 3
    [ sort other turtles ] of turtle 1 => [(turtle 0) (turtle 2)]
    [ count other turtles-here with [ who > 0 ] ] of turtle 1 => 1`,
    'empty sets': `
    (list any? turtles all? turtles [ false ] one-of turtles max-one-of turtles [ who ] [ who ] of turtles) => [false true nobody nobody []]`,
    extremes: `
    > crt 5 [ set tv who mod 3 ]
    list max-one-of turtles [ tv ] sort turtles with-min [ tv ] => [(turtle 2) [(turtle 0) (turtle 3)]]
    sort [ tv ] of max-n-of 3 turtles [ tv ] => [1 1 2]
    min-n-of 6 turtles [ tv ] => error: Requested 6 random agents from a set of only 5 agents.`,
    order: `
    > crt 3
    sort-on [ 0 - who ] turtles => [(turtle 2) (turtle 1) (turtle 0)]
    sublist sort patches 10 12 => [(patch 5 5) (patch -5 4)]
    turtle 0 < turtle 1 => true`,
    'any? stops at the first agent that passes, even when the test changes things': `
    > crt 3 set g [ -> set h h + 1 ]
    list any? turtles with [ after g ] h => [true 1]
    [ list any? other turtles with [ after g ] h ] of turtle 0 => [true 2]`,
    'a count that is only held against 0 stops at the first agent that passes': `
    > crt 3 set g [ -> set h h + 1 ]
    (list (count turtles with [ after g ] > 0) h (0 < count turtles with [ after g ]) h) => [true 1 true 2]
    (list (count turtles with [ after g ] = 0) h (0 != count turtles with [ after g ]) h) => [false 3 true 4]
    (list (count turtles with [ after g ] > 1) h (count turtles with [ after g ] < 0) h) => [true 7 false 10]`,
    'a filter must give true or false': `
    > crt 1
    turtles with [ tv ] => error: WITH expected a true/false value from (turtle 0), but got 0 instead.`,
    'a filter that moves or makes turtles sees the set as it was': `
    > crt 3 set g [ -> hatch 1 ] set h [ count turtles-here with [ after g ] ] of turtle 0
    list h count turtles => [3 6]`,
  },
  { code: 'to-report after [ act ] run act report true end' },
);
