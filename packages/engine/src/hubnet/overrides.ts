import { wrapColor } from '@hubbub/protocol';
import { fail } from '../runtime/errors.ts';
import { dump } from '../values/dump.ts';
import { List } from '../values/list.ts';
import type { Value } from '../values/value.ts';
import type { Agent } from '../world/agent.ts';
import type { OverrideValue, OverrideVariable, Student } from './student.ts';

const OVERRIDABLE: Record<Agent['kind'], readonly OverrideVariable[]> = {
  turtle: ['color', 'label', 'label-color', 'line-thickness', 'hidden?', 'heading', 'shape', 'size'],
  patch: ['pcolor', 'plabel', 'plabel-color'],
  link: ['color', 'label', 'label-color', 'line-thickness', 'hidden?', 'shape'],
};

export function overrideVariable(kind: Agent['kind'], name: string): OverrideVariable {
  const wanted = name.toLowerCase();
  return OVERRIDABLE[kind].find((variable) => variable === wanted) ?? fail(`you cannot override ${name}`);
}

/** A value of the wrong type for its variable is ignored. */
export function setOverride(student: Student, agent: Agent, variable: OverrideVariable, value: Value): void {
  const shown = overrideValue(variable, value);
  if (shown === undefined) return;
  let variables = student.overrides.get(agent);
  if (!variables) {
    forgetDead(student);
    variables = new Map();
    student.overrides.set(agent, variables);
  }
  if (variables.get(variable) === shown) return;
  variables.set(variable, shown);
  student.overridesVersion++;
}

export function clearOverride(student: Student, agent: Agent, variable: OverrideVariable): void {
  const variables = student.overrides.get(agent);
  if (!variables?.delete(variable)) return;
  if (variables.size === 0) student.overrides.delete(agent);
  student.overridesVersion++;
}

export function clearOverrides(student: Student): void {
  if (student.overrides.size === 0) return;
  student.overrides.clear();
  student.overridesVersion++;
}

/** Sweeps whenever the list has doubled, so that a model whose agents come and go does not grow it for ever. */
function forgetDead(student: Student): void {
  const { overrides } = student;
  if (overrides.size < 2 * student.overridesAtLastSweep) return;
  for (const agent of overrides.keys()) if (agent.dead) overrides.delete(agent);
  student.overridesAtLastSweep = overrides.size;
}

function overrideValue(variable: OverrideVariable, value: Value): OverrideValue | undefined {
  switch (variable) {
    case 'label':
    case 'plabel':
      return dump(value);
    case 'hidden?':
      return typeof value === 'boolean' ? value : undefined;
    case 'shape':
      return typeof value === 'string' ? value.toLowerCase() : undefined;
    case 'heading':
      return typeof value === 'number' ? ((value % 360) + 360) % 360 : undefined;
    case 'size':
    case 'line-thickness':
      return typeof value === 'number' ? value : undefined;
    default:
      return typeof value === 'number' ? wrapColor(value) : channelsOf(value);
  }
}

function channelsOf(value: Value): number[] | undefined {
  if (!(value instanceof List) || (value.length !== 3 && value.length !== 4)) return undefined;
  const channels = value.toArray();
  if (!channels.every((channel) => typeof channel === 'number')) return undefined;
  return channels.map((channel) => Math.max(0, Math.min(255, Math.trunc(channel))));
}
