import { describe, expect, test } from 'vitest';
import { positionOf, textOf } from '../index.ts';
import { compile, errorOf, source } from '../testing/compile.ts';

function expectError(action, at, message) {
  const error = errorOf(action);
  expect([textOf(error.span), error.message]).toEqual([at, message]);
}

describe('declarations', () => {
  test.each([
    ['to', '', 'identifier expected'],
    ['to 5 end', '5', 'identifier expected'],
    ['setup', 'setup', 'keyword expected'],
    ['globals size', 'size', 'opening bracket expected'],
    ['globals [a', '', 'closing bracket expected'],
    ['globals [a [b]]', '[b]', 'closing bracket expected'],
    ['globals [a to go end', 'to', 'Keyword TO cannot be used in this context.'],
    ['to go tick', '', 'END expected'],
    ['to go if true [', '', 'END expected'],
    ['to go [a', '', 'closing bracket expected'],
    ['to go [a end', 'end', 'Keyword END cannot be used in this context.'],
    ['to go tick to-report b', 'to-report', 'Keyword TO-REPORT cannot be used in this context.'],
    ['to go end tick', 'tick', 'TO or TO-REPORT expected'],
    ['to go end globals []', 'globals', 'Keyword GLOBALS cannot be used in this context.'],
    ['to go if true [ if false [ ] end', '[', 'No closing bracket for this open bracket.'],
    ['globals [pi]', 'pi', 'Variable name conflicts with a constant.'],
    ['to go [e] end', 'e', 'Input name conflicts with a constant.'],
    ['to go [a A] end', 'A', 'There is already a local variable called A here'],
    ['globals [] GLOBALS []', 'GLOBALS', 'Redeclaration of GLOBALS'],
    ['globals [fd]', 'fd', 'There is already a primitive command called FD'],
    ['globals [->]', '->', '-> can only be used to create anonymous procedures'],
    ['patches-own [size]', 'size', 'There is already a turtle variable called SIZE'],
    ['to Age end turtles-own []', 'turtles-own', 'Keyword TURTLES-OWN cannot be used in this context.'],
    ['links-own [age] to Age end', 'Age', 'There is already a link variable called AGE'],
    ['to a [B] end to b end', 'B', 'There is already a procedure called B'],
    ['breed [ants]', 'ants', 'Breed declarations must have plural and singular. BREED [ANTS] has only one name.'],
    ['breed [fish Fish]', 'Fish', 'A breed cannot have the same plural and singular name'],
    ['breed [lists lst] breed [xs List]', 'xs', 'Defining a breed [XS LIST] redefines IS-LIST?, a primitive reporter'],
    ['breed [ants ant] to ants-on end', 'ants-on', 'There is already a breed reporter called ANTS-ON'],
    ['breed [ants ant] globals [Ant]', 'Ant', 'There is already a singular breed name called ANT'],
    ['breed [ants ant] ants-own [A] turtles-own [a]', 'A', 'There is already a turtle variable called A'],
    ['ants-own []', 'ants-own', 'There is no breed "ANTS"'],
    ['to-report mute end', 'mute', 'Reporter procedures must report a value'],
    ['extensions [abacus]', 'abacus', "Can't find extension: abacus"],
    ['__includes ["a.txt"]', '"a.txt"', 'Included files must end with .nls'],
    ['__includes ["a.nls"]', '"a.nls"', 'Could not find a.nls'],
    ['to go report 1 end', 'report', 'REPORT can only be used inside TO-REPORT.'],
    ['to-report r ask turtles [report 1] end', 'report', 'REPORT must be immediately inside a TO-REPORT.'],
    ['to-report r if true [stop] report 1 end', 'stop', 'STOP is not allowed inside TO-REPORT.'],
  ])('%s', (code, at, message) => expectError(() => compile(code), at, message));
});

describe('commands', () => {
  const model = compile('globals [g]');
  test.each([
    ['show @', '@', 'This non-standard character is not allowed.'],
    ['show 1a', '1a', 'Illegal number format'],
    ['show 1e999', '1e999', 'Number too large'],
    ['show "a\n"', '"', 'Closing double quote is missing'],
    ['show "\\d"', '"\\d"', 'Illegal character after backslash'],
    ['tick end', 'end', 'Keyword END cannot be used in this context.'],
    ['show 1 2', '2', 'Expected command.'],
    ['tick ]', ']', 'Expected command.'],
    ['show [', '[', 'No closing bracket for this open bracket.'],
    ['show (1 tick', '(', 'No closing parenthesis for this open parenthesis.'],
    ['show (1 2)', '2', 'Expected a closing parenthesis here.'],
    ['show ()', ')', 'Expected reporter.'],
    ['show (* 2)', '*', 'Missing input on the left.'],
    ['show [1 2] of turtles', '2', 'Expected closing bracket.'],
    ['if true [show]', ']', 'Unexpected closing bracket.'],
    ['let', 'let', 'LET expected 2 inputs.'],
    ['set g', 'set', 'SET expected 2 inputs.'],
    ['crt', 'crt', 'CRT expected 1 input, a number and a command block (optional).'],
    ['show 1 +', '+', '+ expected 1 input on the right, a number.'],
    ['show fput 1 tick', 'fput', 'FPUT expected 2 inputs, any input and a list.'],
    ['foreach []', 'foreach', 'FOREACH expected at least 2 inputs, a list and an anonymous command.'],
    ['show se 1', 'se', 'SE expected 2 inputs on the right or any number of inputs when surrounded by parentheses.'],
    [
      'show (list 1 2 3 = g)',
      'list',
      'To use a non-default number of inputs, you need to put parentheses around this.',
    ],
    ['show count (1 + 2)', '(1 + 2)', 'COUNT expected this input to be an agentset, but got a number instead'],
    ['show abs 1 + "a"', '"a"', '+ expected this input to be a number, but got a string instead'],
    [
      'show turtles with [1]',
      '[1]',
      'WITH expected this input to be a TRUE/FALSE block, but got a number block instead',
    ],
    ['let a 1 diffuse a 1', 'a', 'DIFFUSE expected this input to be a variable, but got anything instead'],
    ['show abs [1]', '[1]', 'Expected a number here, rather than a list or block.'],
    ['(ifelse g [] [ ] [])', '[ ]', 'IFELSE expected a reporter here but got a block.'],
    ['(ifelse g [] g true [])', 'true', 'IFELSE expected a command block here but got a TRUE/FALSE.'],
    ['ifelse g 1 []', '1', 'IFELSE expected this input to be a TRUE/FALSE or command block, but got a number instead'],
    ['show [g]', 'g', 'Expected a literal value.'],
    ['show [{turtle 0}]', '{', 'Can only have literal agents and agentsets if importing.'],
    ['show [[1] -> 1]', '1', 'Expected a variable name here'],
    [
      'show [a b -> a]',
      'a b',
      'An anonymous procedures of two or more arguments must enclose its argument list in brackets',
    ],
    ['let a [A -> 1]', 'A', 'There is already a local variable here called A'],
    ['let a A', 'A', 'Nothing named A has been defined.'],
    ['let [a b] list A 1', 'A', 'Nothing named A has been defined.'],
    ['let 1 1', '1', 'Expected variable name here'],
    ['let [a []] g', '[]', 'The list of variables names given to LET must contain at least one item.'],
    ['let [a] 1', '1', 'LET expected this input to be a list, but got a number instead'],
    ['set [g h] g', 'h', 'There is no variable called H.'],
    ['set ticks 1', 'ticks', `This isn't something you can use "set" on.`],
    ['carefully [show error-message] []', 'error-message', 'error-message cannot be used outside of CAREFULLY.'],
    ['fd 1', 'fd', "You can't use FD in an observer context, because FD is turtle-only."],
  ])('%s', (text, at, message) => expectError(() => model.commands(source(text), 'observer'), at, message));
});

test('a reporter cannot smuggle in a command', () => {
  const model = compile('');
  expect(errorOf(() => model.reporter(source('3 die'), 'turtle')).code).toBe('unclosed-parenthesis');
  expect(errorOf(() => model.reporter(source('3) (die'), 'turtle')).code).toBe('expected-command');
});

test.each([
  ['froward 1', 'forward'],
  ['let energy 1 show enrgy', 'energy'],
  ['show yelow', 'yellow'],
  ['show x', undefined],
  ['show nothing-like-it', undefined],
])('a misspelling gets the nearest name: %s', (text, suggestion) => {
  const error = errorOf(() => compile(`to go ${text} end`));
  expect([error.code, error.suggestion]).toEqual(['undefined-name', suggestion]);
});

test.each(['\n', '\r\n', '\r'])('lines and columns count from 1 with %j line ends', (newline) => {
  const { span } = errorOf(() => compile(['to go ; first', '', '  oops', 'end'].join(newline)));
  expect(positionOf(span)).toEqual({ line: 3, column: 3 });
});
