import { expect, test } from 'vitest';
import { Agents, COMMANDS, describeAgents, describeType, inputType, REPORTERS, Type } from '../index.ts';

test.each([
  [Type.Number | Type.List, 'a number or list'],
  [Type.Agent | Type.AgentSet | Type.Nobody, 'an agent or agentset'],
  [Type.Turtle | Type.Patch, 'a turtle or patch'],
  [Type.Readable, 'a number or TRUE/FALSE or string or list or NOBODY'],
  [Type.Any, 'anything'],
])('describes type %i as %s', (mask, words) => expect(describeType(mask)).toBe(words));

test('describes agents', () => {
  expect(describeAgents(Agents.observer | Agents.link)).toBe('the observer or a link');
});

test('a repeated input takes up the slack', () => {
  const types = (signature, count) => Array.from({ length: count }, (_, index) => inputType(signature, index, count));
  expect(types(COMMANDS.foreach, 3)).toEqual([Type.List, Type.List, Type.Command]);
  expect(types(REPORTERS.map, 3)).toEqual([Type.Reporter, Type.List, Type.List]);
  const branch = [Type.Boolean, Type.CommandBlock];
  expect(types(COMMANDS.ifelse, 4)).toEqual([...branch, ...branch]);
  expect(types(COMMANDS.ifelse, 5)).toEqual([...branch, ...branch, Type.CommandBlock]);
});

test('no spelling names two primitives', () => {
  const spellings = [COMMANDS, REPORTERS].flatMap(Object.entries).flatMap(([name, { aliases }]) => [name, ...aliases]);
  expect(new Set(spellings).size).toBe(spellings.length);
});
