import { describe } from 'vitest';
import { cases } from '../workspace/testing/cases.ts';

describe('lists', () =>
  cases({
    building: `
      (list) => []
      (sentence 1 [2 [3]] [] "a") => [1 2 [3] "a"]
      fput 0 lput 3 [1 2] => [0 1 2 3]
      n-values 3 [ i -> i * i ] => [0 1 4]
      n-values -1 [ 0 ] => error: N-VALUES cannot take a negative number.`,
    range: `
      range 3 => [0 1 2]
      (range 5 0 -2) => [5 3 1]
      (range 2 1) => []
      (range 0 1 0) => error: The step-size for range must be non-zero.`,
    parts: `
      (list first [1 2 3] last [1 2 3] item 1.9 [1 2 3]) => [1 3 2]
      list but-first [1 2 3] but-last [1 2 3] => [[2 3] [1 2]]
      sublist [1 2 3 4] 1 3 => [2 3]
      first [] => error: List is empty.
      item 2 [1 2] => error: Can't find element 2 of the list [1 2], which is only of length 2.
      sublist [1 2] 2 1 => error: 1 is less than 2.`,
    'changes give new lists': `
      > set g [1 2 1]
      (list remove 1 g remove-item 1 g replace-item 0 g "a" insert-item 3 g 9 reverse bf g) => [[2] [1 1] ["a" 2 1] [1 2 1 9] [1 2]]
      g => [1 2 1]`,
    'searches compare by value': `
      position [2] [[1] [2]] => 1
      position 3 [1 2] => false
      member? patches (list patches with [ true ]) => true
      remove-duplicates [1 [1] "1" [1] 1] => [1 [1] "1"]
      modes [1 2 2 3 3] => [2 3]`,
    'map, filter and reduce': `
      (map + [1 2] [10 20]) => [11 22]
      (map + [1] [1 2]) => error: All the list arguments to MAP must be the same length.
      filter is-string? [1 "a" 2] => ["a"]
      reduce - [10 1 2] => 7
      reduce + [] => error: The list argument to reduce must not be empty.`,
    sorting: `
      sort [10 "a" 9 -1] => [-1 9 10]
      sort ["b" "B" "a"] => ["B" "a" "b"]
      sort-by [ [ a b ] -> length a < length b ] ["ccc" "b" "aa" "a"] => ["b" "a" "aa" "ccc"]
      sort shuffle range 50 = range 50 => true`,
    'n-of keeps the order': `
      > set g n-of 5 range 20
      list length remove-duplicates g (g = sort g) => [5 true]
      up-to-n-of 5 [1 2] => [1 2]
      n-of 3 [1 2] => error: Requested 3 random items from a list of length 2.`,
    statistics: `
      (list sum [] mean [1 2 6] median [4 1 3 2] min [2 "a" 1] max [2 1]) => [0 3 2.5 1 2]
      list variance [1 3 5] standard-deviation [1 3 5] => [4 2]
      max [] => error: Can't find the maximum of a list with no numbers: []`,
  }));

describe('strings', () =>
  cases({
    word: `
      (word "a" 1 [2 "b"] true nobody) => "a1[2 b]truenobody"
      (word) => ""`,
    'list primitives work on them': `
      (list length "abc" first "abc" last "abc" item 1 "abc" bf "abc" reverse "abc") => [3 "a" "c" "b" "bc" "cba"]
      (list remove "an" "banana" remove-item 0 "ab" replace-item 1 "cat" "oa" insert-item 2 "ab" "c") => ["ba" "b" "coat" "abc"]
      (list member? "na" "banana" position "na" "banana" substring "banana" 1 4 empty? "") => [true 2 "ana" true]
      member? 1 "1" => error: MEMBER? expected input to be a string but got the number 1 instead.`,
    'they compare by character': `
      (list ("a" < "b") ("B" < "a") ("a" = "A")) => [true true false]`,
    'read-from-string reads only literals': `
      read-from-string "[1 [true] nobody red]" => [1 [true] nobody 15]
      read-from-string "1 + 1" => error: Extra characters after literal.`,
  }));
