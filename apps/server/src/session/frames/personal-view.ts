import { type Agent, type OverrideValue, type OverrideVariable, type Student, sceneAgent } from '@hubbub/engine';
import { type Appearance, colorNumberToRgba, type Override, packRgba, type ScenePerspective } from '@hubbub/protocol';
import { LABEL_LENGTH } from './world-reader.ts';

const FIELDS: Readonly<Record<OverrideVariable, keyof Appearance>> = {
  color: 'color',
  pcolor: 'color',
  label: 'label',
  plabel: 'label',
  'label-color': 'labelColor',
  'plabel-color': 'labelColor',
  'line-thickness': 'lineThickness',
  'hidden?': 'hidden',
  heading: 'heading',
  shape: 'shape',
  size: 'size',
};

function entryFor(agent: Agent, variable: OverrideVariable, value: OverrideValue): [keyof Appearance, unknown] {
  const field = FIELDS[variable];
  if (typeof value === 'object') return [field, packRgba(value[0], value[1], value[2], value[3])];
  if (typeof value === 'string') return [field, value.slice(0, LABEL_LENGTH)];
  if (field === 'color' || field === 'labelColor') return [field, colorNumberToRgba(Number(value))];
  return [field === 'lineThickness' && agent.kind === 'link' ? 'thickness' : field, value];
}

export function* overridesOf(student: Student): Generator<Override> {
  for (const [agent, variables] of student.overrides) {
    if (agent.dead) continue;
    const appearance = Object.fromEntries([...variables].map(([variable, value]) => entryFor(agent, variable, value)));
    yield { ...sceneAgent(agent), appearance };
  }
}

/** Null when the student has the teacher's perspective. One whose agent has died sees the whole world. */
export function perspectiveOf({ perspective }: Student): ScenePerspective | null {
  if (!perspective) return null;
  if (perspective.agent.dead) return { mode: 'observe' };
  const target = sceneAgent(perspective.agent);
  return perspective.kind === 'follow'
    ? { mode: 'follow', target, radius: perspective.radius }
    : { mode: 'watch', target };
}
