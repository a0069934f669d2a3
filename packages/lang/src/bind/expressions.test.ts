import { describe, expect, test } from 'vitest';
import { compile, outline, reported, source } from '../testing/compile.ts';

const DECLARATIONS = `
  globals [g] breed [wolves wolf] wolves-own [hunger]
  directed-link-breed [roads road] undirected-link-breed [ties-of-kin tie-of-kin] roads-own [toll]
  to-report twice [n] report 2 * n end
  to greet [whom] print whom end`;
const model = compile(DECLARATIONS);

describe('reporters', () => {
  test.each([
    ['1 + 2 * 3 ^ 4', '(+ 1 (* 2 (^ 3 4)))'],
    ['8 - 4 - 2', '(- (- 8 4) 2)'],
    ['2 ^ 3 ^ 2', '(^ (^ 2 3) 2)'],
    ['true or false and 1 < 2 = true', '(and (or true false) (= (< 1 2) true))'],
    ['sin 30 + twice 1 + 2', '(+ (+ (sin 30) (twice 1)) 2)'],
    ['(- g + 1)', '(+ (- observer.g) 1)'],
    ['not any? turtles with [xcor > 0]', '(not (any? (with turtles <(> turtle.xcor 0)>)))'],
    ['[who] of [end1] of link 0 1', '(of <turtle.who> (of <link.end1> (link 0 1)))'],
    ['turtles who-are-not wolves with [true]', '(who-are-not turtles (with turtles<wolves> <true>))'],
    ['(list 1 2 3)', '(list 1 2 3)'],
    ['(word)', 'word'],
    ['(word 1 2 = "12")', '(= (word 1 2) "12")'],
    ['SE Bf "ab" RED', '(sentence (but-first "ab") 15)'],
    ['[1 ["a\\n" (true)] nobody sky -.5e1]', '[1,["a\\n",true],null,95,-5]'],
    ['ifelse-value g = 1 [1] g = 2 [2] [3]', '(ifelse-value (= observer.g 1) <1> (= observer.g 2) <2> <3>)'],
    ['ifelse-value false [1] [true] [2]', '(ifelse-value false <1> true <2>)'],
    ['ifelse-value false [1] g', '(ifelse-value false <1> <observer.g>)'],
    ['[hunger] of wolves-on wolf 0', '(of <breed.hunger> (turtles-on<wolves> (turtle<wolves> 0)))'],
    ['is-road? one-of roads with [toll > 1]', '(is-link?<roads> (one-of (with links<roads> <(> link-breed.toll 1)>)))'],
    ['[my-in-ties-of-kin] of turtles', '(of <my-in-links<ties-of-kin>> turtles)'],
    ['map twice [1]', '(map [_0]=><(twice _0)> [1])'],
    ['reduce - g', '(reduce [_0 _1]=><(- _0 _1)> observer.g)'],
    ['(map + g g)', '(map [_0 _1]=><(+ _0 _1)> observer.g observer.g)'],
    ['(map list [1] [2] [3])', '(map [_0 _1 _2]=><(list _0 _1 _2)> [1] [2] [3])'],
    ['map g [1]', '(map observer.g [1])'],
    ['n-values 2 [0]', '(n-values 2 []=><0>)'],
    ['[[a b] -> [c -> a + c]]', '[a b]=><[c]=><(+ a c)>>'],
    ['__block [ fd [x] ]', '(__block "fd [ x ]")'],
    ['__symbol Anything', '(__symbol "Anything")'],
    ['1 ; + 2', '1'],
  ])('%s', (text, tree) => expect(outline(reported(model, text))).toBe(tree));
});

describe('commands', () => {
  test.each([
    ['crt 1 cro 2 [fd 1]', '(create-turtles 1) (create-ordered-turtles 2 {(forward 1)})'],
    ['ask wolves [hatch-wolves 1]', '(ask turtles<wolves> {(hatch<wolves> 1)})'],
    ['ask wolves [create-roads-to wolves]', '(ask turtles<wolves> {(create-links-to<roads> turtles<wolves>)})'],
    ['let [a [b c]] g set [a g] [1 2]', '(let [a [b c]] observer.g) (set [a observer.g] [1,2])'],
    ['(ifelse true [] false [tick] [stop])', '(ifelse true {} false {tick} {stop})'],
    ['foreach g greet', '(foreach observer.g [_0]=>{(greet _0)})'],
    ['(foreach [1] [2] [[a b] -> set a b])', '(foreach [1] [2] [a b]=>{(set a b)})'],
    ['run [tick] (run g 1)', '(run []=>{tick}) (run observer.g 1)'],
    ['diffuse pcolor 0.5', '(diffuse patch.pcolor 0.5)'],
    ['if true [let a 1] let a 2', '(if true {(let a 1)}) (let a 2)'],
    ['', ''],
  ])('%s', (text, tree) => expect(outline(model.commands(source(text), 'observer').body)).toBe(`{${tree}}`));

  test('every mention of a local shares one object, which may come from the caller', () => {
    const outer = { name: 'outer' };
    const { inputs, body } = model.commands(source('let inner OUTER show inner'), 'turtle', [outer]);
    const [declaration, use] = body.statements;
    expect(inputs[0]).toBe(outer);
    expect(declaration.value.local).toBe(outer);
    expect(use.args[0].local).toBe(declaration.target);
  });
});

test.each([
  ['[-> 1]', '[ -> 1 ]'],
  ['[ A -> ; why\n (A + Red) ]', '[ A -> A + Red ]'],
  ['[[ a  b ] -> (foreach [ 1.0 "x" ] [-> crt a []])]', '[ [a b] -> foreach [1 "x"] [ -> crt a [ ] ] ]'],
  ['[x -> let [ a [ b ] ] x]', '[ x -> let [a [b]] x ]'],
])('an anonymous procedure prints as NetLogo prints it: %s', (text, printed) => {
  expect(reported(model, text).text).toBe(printed);
});

describe('older files', () => {
  const old = compile(DECLARATIONS, { version: [6, 0, 4] });

  test('ifelse-value binds like any other reporter', () => {
    expect(outline(reported(old, 'ifelse-value true [1] [2] + 3'))).toBe('(+ (ifelse-value true <1> <2>) 3)');
  });

  test('a bare variadic reporter takes its usual count', () => {
    expect(outline(reported(old, 'reduce patch-set []'))).toBe('(reduce [_0]=><(patch-set _0)> [])');
  });

  test('their own meaning of a later primitive wins', () => {
    const code = 'globals [home-directory] to-report up-to-n-of [who-are-not] report who-are-not end';
    const own = compile(code, { version: [6, 0, 4] });
    expect(outline(reported(own, 'up-to-n-of home-directory'))).toBe('(up-to-n-of observer.home-directory)');
    expect(() => compile(code)).toThrow('There is already a primitive reporter called HOME-DIRECTORY');
  });

  test('a reporter procedure need not report', () => {
    expect(compile('to-report unfinished end', { version: [6, 4, 0] }).program.procedures.size).toBe(1);
  });
});
