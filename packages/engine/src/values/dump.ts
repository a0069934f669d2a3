import { describeType, Type } from '@hubbub/lang';
import { fail } from '../runtime/errors.ts';
import type { Agent } from '../world/agent.ts';
import { AgentSet } from '../world/agent-set.ts';
import type { Link } from '../world/link.ts';
import type { Patch } from '../world/patch.ts';
import type { Turtle } from '../world/turtle.ts';
import { List } from './list.ts';
import { messageNumber, numberText } from './number-text.ts';
import { unfold } from './unfolding.ts';
import { AnonymousProcedure, typeOf, type Value } from './value.ts';

const MAX_PRINTED = 50_000_000;

const ESCAPES: Readonly<Record<string, string>> = { '\n': '\\n', '\t': '\\t', '\r': '\\r', '"': '\\"', '\\': '\\\\' };

/**
 * A value as `print` shows it. `readable` quotes strings, as `write` does. `exporting` gives agents and agentsets the
 * braced forms of a world file.
 */
export function dump(value: Value, readable = false, exporting = false): string {
  if (!(value instanceof List)) return dumpItem(value, readable, exporting);
  const text = excerpt(value, MAX_PRINTED + 1, readable, exporting);
  if (text.length <= MAX_PRINTED) return text;
  return fail(`That list is too big to print. It can have at most ${messageNumber(MAX_PRINTED)} characters.`);
}

/** The first `most` characters of `dump`. It never fails, so it suits code that runs outside the model's. */
export function excerpt(value: Value, most: number, readable = false, exporting = false): string {
  return unfold(value, most, (item) => dumpItem(item, readable, exporting));
}

function dumpItem(value: Exclude<Value, List>, readable: boolean, exporting: boolean): string {
  if (typeof value === 'number') return numberText(value);
  if (typeof value === 'string') return readable ? `"${value.replace(/[\n\t\r"\\]/g, (c) => ESCAPES[c])}"` : value;
  if (typeof value === 'boolean') return value ? 'true' : 'false';
  if (value === null) return 'nobody';
  if (value instanceof AgentSet) return exporting ? exportedSet(value) : (value.name ?? summary(value));
  if (value instanceof AnonymousProcedure) {
    return `(anonymous ${value.type === Type.Command ? 'command' : 'reporter'}: ${value.text})`;
  }
  if (value.dead) return 'nobody';
  return exporting ? `{${value}}` : `(${value})`;
}

const PLURALS = { turtle: 'turtles', patch: 'patches', link: 'links' } as const;

function summary(set: AgentSet): string {
  return `(agentset, ${set.count} ${set.count === 1 ? set.kind : PLURALS[set.kind]})`;
}

function exportedSet(set: AgentSet): string {
  const plural = PLURALS[set.kind];
  if (set.name !== undefined) return set.name === plural ? `{all-${plural}}` : `{breed ${set.name}}`;
  return `{${[plural, ...set.living().map(exportedMember)].join(' ')}}`;
}

function exportedMember(agent: Agent): string {
  if (agent.type === Type.Turtle) return `${(agent as Turtle).who}`;
  if (agent.type === Type.Patch) return `[${(agent as Patch).pxcor} ${(agent as Patch).pycor}]`;
  const { end1, end2, breed } = agent as Link;
  return `[${end1.who} ${end2.who} ${exportedSet(breed)}]`;
}

/** "a number", "an agentset", "NOBODY". */
export function aTypeName(value: Value): string {
  return describeType(value instanceof AgentSet ? Type.AgentSet : typeOf(value));
}

/** "number", "agentset", "NOBODY". */
export function typeName(value: Value): string {
  return aTypeName(value).replace(/^an? /, '');
}

/** The message for an input of the wrong type. `word` is the primitive as the model spells it, in upper case. */
export function wrongInputMessage(word: string, expected: number, value: Value): string {
  const got = value === null ? 'NOBODY' : `the ${typeName(value)} ${dump(value, true)}`;
  return `${word} expected input to be ${describeType(expected)} but got ${got} instead.`;
}
