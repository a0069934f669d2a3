import { agentKindsIn, describeType } from '../primitives/types.ts';
import type { AgentMask } from '../program/program.ts';

const upper = (name: string): string => name.toUpperCase();
const kinds = (mask: AgentMask): string => agentKindsIn(mask).join('/');

/** Every compile error, by code. The wording is desktop NetLogo 7.0's wherever it has the same error. */
export const MESSAGES = {
  'illegal-character': () => 'This non-standard character is not allowed.',
  'illegal-number': () => 'Illegal number format',
  'number-too-large': () => 'Number too large',
  'inexact-integer': (text: string) => `${text} is too large to be represented exactly as an integer in NetLogo`,
  'unclosed-string': () => 'Closing double quote is missing',
  'illegal-escape': () => 'Illegal character after backslash',
  'unclosed-extension-literal': (what: 'line' | 'file') => `End of ${what} reached unexpectedly`,
  'too-deep': (limit: number) => `This is nested more than ${limit} levels deep.`,

  'expected-structure': (what: string) => `${what} expected`,
  'misplaced-keyword': (word: string) => `Keyword ${upper(word)} cannot be used in this context.`,
  'breed-needs-singular': (keyword: string, name: string) =>
    `Breed declarations must have plural and singular. ${upper(keyword)} [${upper(name)}] has only one name.`,
  'breed-names-equal': () => 'A breed cannot have the same plural and singular name',
  'breed-redefines': (plural: string, singular: string, name: string, what: string) =>
    `Defining a breed [${upper(plural)} ${upper(singular)}] redefines ${upper(name)}, a ${what}`,
  'no-such-breed': (name: string) => `There is no breed "${upper(name)}"`,
  redeclaration: (keyword: string) => `Redeclaration of ${upper(keyword)}`,
  'name-taken': (what: string, name: string) => `There is already a ${what} called ${upper(name)}`,
  'repeated-input': (name: string) => `There is already a local variable called ${upper(name)} here`,
  'constant-as-name': (what: 'Variable' | 'Input') => `${what} name conflicts with a constant.`,
  'misplaced-arrow': () => '-> can only be used to create anonymous procedures',
  'never-reports': () => 'Reporter procedures must report a value',
  'include-ending': () => 'Included files must end with .nls',
  'include-missing': (path: string) => `Could not find ${path}`,
  'too-many-includes': (limit: number) => `A model can include at most ${limit} files.`,
  'extension-missing': (name: string) => `Can't find extension: ${name}`,

  'undefined-name': (name: string) => `Nothing named ${upper(name)} has been defined.`,
  'expected-command': () => 'Expected command.',
  'expected-reporter': () => 'Expected reporter.',
  'expected-bracket': () => 'Expected closing bracket.',
  'expected-parenthesis': () => 'Expected a closing parenthesis here.',
  'unclosed-bracket': () => 'No closing bracket for this open bracket.',
  'unclosed-parenthesis': () => 'No closing parenthesis for this open parenthesis.',
  'unexpected-closer': (what: string) => `Unexpected closing ${what}.`,
  'missing-left-input': () => 'Missing input on the left.',
  'missing-input': (name: string, inputs: string) => `${upper(name)} expected ${inputs}.`,
  'needs-parentheses': () => 'To use a non-default number of inputs, you need to put parentheses around this.',
  'wrong-type': (name: string, wanted: number, got: number) =>
    `${upper(name)} expected this input to be ${describeType(wanted)}, but got ${describeType(got)} instead`,
  'unexpected-block': (wanted: number) => `Expected ${describeType(wanted)} here, rather than a list or block.`,
  'block-as-condition': (name: string) => `${upper(name)} expected a reporter here but got a block.`,
  'value-as-branch': (name: string, got: number) =>
    `${upper(name)} expected a command block here but got ${describeType(got)}.`,
  'expected-let-name': () => 'Expected variable name here',
  'expected-input-name': () => 'Expected a variable name here',
  'unbracketed-inputs': () =>
    'An anonymous procedures of two or more arguments must enclose its argument list in brackets',
  'empty-pattern': (command: string) =>
    `The list of variables names given to ${upper(command)} must contain at least one item.`,
  'no-such-variable': (name: string) => `There is no variable called ${upper(name)}.`,
  'expected-patch-variable': () => 'Expected a patch variable here.',
  'not-settable': () => `This isn't something you can use "set" on.`,

  'wrong-agent': (name: string, context: AgentMask, allowed: AgentMask) =>
    `You can't use ${upper(name)} in ${kinds(context).startsWith('o') ? 'an' : 'a'} ${kinds(context)} context, ` +
    `because ${upper(name)} is ${kinds(allowed)}-only.`,
  'stop-in-reporter': () => 'STOP is not allowed inside TO-REPORT.',
  'report-in-command': () => 'REPORT can only be used inside TO-REPORT.',
  'report-in-block': () => 'REPORT must be immediately inside a TO-REPORT.',
  'outside-carefully': (word: string) => `${word} cannot be used outside of CAREFULLY.`,

  'expected-literal': () => 'Expected a literal value.',
  'unclosed-literal': () => 'Expected a closing parenthesis.',
  'text-after-literal': () => 'Extra characters after literal.',
  'agent-literal': () => 'Can only have literal agents and agentsets if importing.',
  'expected-breed': () => 'Expected breed',
  'expected-brace': () => 'Expected closing brace.',
  'not-a-breed': (name: string) => `${upper(name)} is not a breed`,
  'not-an-agentset': (name: string) => `${upper(name)} is not an agentset`,
  'no-such-patch': () => 'Invalid patch coordinates',
  'bad-turtle': () => "a turtle's who number must be an integer",
  'bad-patch': () => 'pxcor and pycor must be floats',
  'bad-link': () => 'end1 and end2 must be floats',
  'bad-turtles': () => "Turtle agentsets are given by a set of turtles' who numbers",
  'bad-patches': () =>
    "Patch agentsets are given by a set of 2 element integer lists containing a patch's pxcor and pycor",
  'bad-links': () => "Link agentsets are given by a set of links' endpoints and breeds",
} satisfies Record<string, (...details: never[]) => string>;

export type ErrorCode = keyof typeof MESSAGES;
