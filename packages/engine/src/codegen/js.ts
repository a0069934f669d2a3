import { type AgentMask, Type } from '@hubbub/lang';
import { Bit } from '../world/agent.ts';

/** A JavaScript expression, safe to use as an operand, with the `Type` mask of what it can give. */
export interface Js {
  readonly code: string;
  readonly type: number;
}

export const js = (code: string, type: number): Js => ({ code, type });

/** Whether every value of the expression is of one of these types. */
export const isOnly = ({ type }: Js, mask: number): boolean => (type & ~mask) === 0;

/**
 * The only way for a model's text to enter generated code. Besides making a literal of it, this keeps out `$` and the
 * control characters, which mark variables and source positions there.
 */
export function quote(text: string): string {
  return `"${text.replace(/[^\w .,:?-]/g, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`)}"`;
}

export function numeral(value: number): string {
  return value < 0 || Object.is(value, -0) ? `(-${-value})` : `(${value})`;
}

const KINDS = [
  [Bit.turtle, Type.Turtle, Type.TurtleSet],
  [Bit.patch, Type.Patch, Type.PatchSet],
  [Bit.link, Type.Link, Type.LinkSet],
] as const;

/** Who can be, or be in, a value of these types. */
export function agentsIn(type: number): AgentMask {
  return KINDS.reduce((mask, [bit, one, set]) => (type & (one | set) ? mask | bit : mask), 0);
}

export function agentType(agents: AgentMask): number {
  return KINDS.reduce((type, [bit, one]) => (agents & bit ? type | one : type), 0);
}

export function setType(agents: AgentMask): number {
  return KINDS.reduce((type, [bit, , set]) => (agents & bit ? type | set : type), 0);
}

const PRIMITIVE_TESTS = [
  [Type.Number, (name: string) => `typeof ${name} === "number"`],
  [Type.String, (name: string) => `typeof ${name} === "string"`],
  [Type.Boolean, (name: string) => `typeof ${name} === "boolean"`],
  [Type.Nobody, (name: string) => `${name} === null`],
] as const;

export const PRIMITIVE_TYPES = Type.Number | Type.String | Type.Boolean;

/** A condition that holds when the variable `name` is of one of these types. */
export function hasType(name: string, mask: number): string {
  const tests = PRIMITIVE_TESTS.filter(([type]) => mask & type).map(([, test]) => test(name));
  const objects = mask & Type.Any & ~(PRIMITIVE_TYPES | Type.Nobody);
  if (objects) tests.push(`(${name}?.type & ${objects}) !== 0`);
  return tests.length > 0 ? `(${tests.join(' || ')})` : 'false';
}
