import { Type } from '@hubbub/lang';
import type { Actor, Agent } from '../world/agent.ts';
import type { AgentSet } from '../world/agent-set.ts';
import type { List } from './list.ts';

/** Any NetLogo value. `null` is `nobody`. Every object among them has a `type`, one bit of `Type`. */
export type Value = number | string | boolean | null | List | Agent | AgentSet | AnonymousProcedure;

/** A colour number, or an RGB or RGBA list. */
export type Color = number | List;

/**
 * A reporter's code returns its value. A command's returns `undefined`, or an `Exit` when it ran `stop` or `report`
 * on behalf of the procedure that runs it.
 */
export type AnonymousCode = (self: Actor, myself: Actor | null, ...inputs: Value[]) => Value | Exit | undefined;

export class Exit {
  /** `reported` is `undefined` for `stop`. */
  constructor(readonly reported: Value | undefined) {}
}

export class AnonymousProcedure {
  constructor(
    /** `Type.Command` or `Type.Reporter`. */
    readonly type: number,
    readonly inputCount: number,
    readonly text: string,
    readonly code: AnonymousCode,
  ) {}
}

export function typeOf(value: Value): number {
  if (typeof value === 'number') return Type.Number;
  if (typeof value === 'string') return Type.String;
  if (typeof value === 'boolean') return Type.Boolean;
  return value === null ? Type.Nobody : value.type;
}

export function isAgent(value: Value): value is Agent {
  return typeof value === 'object' && value !== null && (value.type & Type.Agent) !== 0;
}

/** True for `nobody`, and for a dead agent, which equals it. */
export function isNobody(value: Value): boolean {
  return value === null || (isAgent(value) && value.dead);
}

/** Gives a class's instances a constant without spending a field on each of them. */
export function shareWithInstances<T extends object>(target: { prototype: T }, constants: Partial<T>): void {
  Object.assign(target.prototype, constants);
}
