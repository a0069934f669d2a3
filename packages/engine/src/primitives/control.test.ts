import { describe } from 'vitest';
import { cases } from '../workspace/testing/cases.ts';

const code = `to-report bump set g g + 1 report g end
to-report first-even [ xs ] foreach xs [ x -> if x mod 2 = 0 [ report x ] ] report false end
to-report fib [ n ] report ifelse-value (n < 2) [ n ] [ fib (n - 1) + fib (n - 2) ] end
to-report counter let n 0 report list [ -> set n n + 1 ] [ -> n ] end
to-report silent if false [ report 1 ] end
to until-two foreach [1 2 3] [ x -> set g x if x = 2 [ stop ] ] set g "end" end
to stop-in-ask ask turtles [ stop ] set g "end" end
to count-down [ n ] if n > 0 [ set g g + 1 count-down n - 1 ] end
to perish die end`;

describe('branches and loops', () =>
  cases(
    {
      'ifelse takes the first true branch': `
        > (ifelse false [ set g 1 ] true [ set g 2 ] true [ set g 3 ] [ set g 4 ])
        g => 2
        (ifelse-value false [ 1 ] false [ 2 ] [ 3 ]) => 3`,
      'repeat drops a fraction, and ignores a negative count': `
        > repeat 2.9 [ set g g + 1 ] repeat -1 [ set g 99 ]
        g => 2`,
      'while tests first, and stop ends a loop': `
        > while [ g < 3 ] [ set g g + 1 ] loop [ set g g + 10 if g > 30 [ stop ] ]
        g => 33`,
      'and and or stop early': `
        list (false and bump = 1) (true or bump = 1) => [false true]
        g => 0
        true xor true => false`,
      'inputs are evaluated from the left': `
        (list g bump g bump) => [0 1 1 2]
        g * 10 + bump + g => 26`,
      'a condition must be a boolean': `
        > if g [] => error: IF expected input to be a TRUE/FALSE but got the number 0 instead.`,
    },
    { code },
  ));

describe('procedures', () =>
  cases(
    {
      recursion: `
        fib 15 => 610
        > count-down 100000
        g => 100000`,
      'report and stop leave a foreach, and its procedure': `
        first-even [1 4 6] => 4
        > until-two
        g => 2`,
      'stop in an ask ends just that turn': `
        > crt 2 stop-in-ask
        g => "end"`,
      'a reporter has to report': `
        silent => error: Reached end of reporter procedure without REPORT being called.`,
      'let and set take lists apart': `
        > let [ a [ b c ] ] [1 [2 3] 4] set [ g h ] list (a + b) c
        list g h => [3 3]`,
    },
    { code },
  ));

describe('anonymous procedures', () =>
  cases(
    {
      'each pass of a loop has its own variables': `
        > set g [] foreach [1 2] [ x -> let y x * 10 set g lput [ -> x + y ] g ]
        map runresult g => [11 22]`,
      'each agent has its own variables': `
        > set g [] crt 3 [ let n who set g lput [ -> n ] g set n n * 2 ]
        sort map runresult g => [0 2 4]`,
      'two closures share a variable, and two calls do not': `
        > set g counter set h counter run first g run first g run first h
        list runresult last g runresult last h => [2 1]`,
      'they run as whoever runs them': `
        > crt 1 [ set g [ -> who ] ] crt 1
        [ runresult g ] of turtle 1 => 1
        runresult g => error: this code can't be run by the observer, only by a turtle`,
      'spare inputs are ignored, and missing ones refused': `
        (runresult [ a -> a ] 1 2) => 1
        (runresult [ [ a b ] -> a ] 1) => error: anonymous procedure expected 2 inputs, but only got 1`,
      'they print as their source': `
        [ x -> fput x [1e21 0.00001 2.0] ] => (anonymous reporter: [ x -> fput x [1.0E21 1.0E-5 2] ])`,
      'strings run too': `
        > let n 4 run "set g n + 1"
        runresult "g * 2" => 10
        runresult "n" => error: Nothing named N has been defined.`,
    },
    { code },
  ));

describe('carefully', () =>
  cases({
    'it keeps what ran before the error': `
      > carefully [ set g 1 error "oh" set g 2 ] [ set h error-message ]
      list g h => [1 "oh"]`,
    'each handler sees its own error': `
      > carefully [ error "a" ] [ carefully [ error "b" ] [ set g error-message ] set h error-message ]
      list g h => ["b" "a"]`,
    'it catches errors of other agents': `
      > carefully [ ask patches [ set pv 1 / pv ] ] [ set g error-message ]
      g => "Division by zero."`,
  }));

describe('ask', () =>
  cases(
    {
      'it visits each agent once, and no newcomer': `
        > crt 5 ask turtles [ set tv tv + 1 hatch 1 [ set tv 0 ] ]
        list count turtles sum [ tv ] of turtles => [10 5]`,
      'myself is whoever asked': `
        > crt 1 ask turtle 0 [ ask patch 1 1 [ set g myself ask myself [ set h myself ] ] ]
        list g h => [(turtle 0) (patch 1 1)]
        > ask turtle 0 [ set g myself ] => error: There is no agent for MYSELF to refer to.`,
      'only the observer asks everyone': `
        > crt 1 [ ask patches [] ] => error: Only the observer can ASK the set of all patches.`,
      'an agent that has been killed loses its turn': `
        > crt 5 ask turtles [ set g g + 1 ask other turtles [ die ] ]
        g => 1`,
      'death ends the turn, however it comes': `
        > crt 1 [ perish set g 1 ] crt 1 [ run "die" set g 2 ] crt 1 [ carefully [ die ] [] set g 3 ]
        > crt 1 [ foreach [1 2] [ die ] set g 4 ] crt 1 [ ask patch-here [ ask myself [ die ] ] set g 5 ]
        list g count turtles => [0 0]`,
      'ask-concurrent takes turns at each move': `
        > crt 2 set g [] ask-concurrent turtles [ let n count turtles with [ tv = 1 ] set tv 1 set tv 2 set g lput n g ]
        sort g => [0 1]`,
      'without-interruption makes one turn': `
        > crt 2 ask-concurrent turtles [ without-interruption [ set tv 1 set g g + sum [ tv ] of turtles set tv 0 ] ]
        g => 2`,
      'with-local-randomness leaves the generator alone': `
        > random-seed 3 set g random 1000 random-seed 3 with-local-randomness [ set h random 1000 ]
        list (g = h) (g = random 1000) => [true true]`,
    },
    { code },
  ));
