import { Type } from '@hubbub/lang';
import { Effect } from '../codegen/effects.ts';
import { agentsIn, js, setType } from '../codegen/js.ts';
import { eachIn, valueFor } from '../codegen/members.ts';
import type { CommandUse } from '../codegen/use.ts';
import { clearOverride, clearOverrides, overrideVariable, setOverride } from '../hubnet/overrides.ts';
import type { StudentPerspective } from '../hubnet/student.ts';
import type { Runtime } from '../runtime/runtime.ts';
import type { Value } from '../values/value.ts';
import { type Agent, alive } from '../world/agent.ts';
import { AgentSet } from '../world/agent-set.ts';
import { type Commands, emitCommand } from './define.ts';

// What makes one student's view differ from the others'. Unlike sending a value, none of it notices an absent student.

const SET_TYPES = { turtle: Type.TurtleSet, patch: Type.PatchSet, link: Type.LinkSet } as const;

function asSet(target: Agent | AgentSet): AgentSet {
  return target instanceof AgentSet ? target : new AgentSet(SET_TYPES[target.kind], target.dead ? [] : [target]);
}

/** Gives the function that takes each agent's value. */
function overrider(
  rt: Runtime,
  name: string,
  set: AgentSet,
  variableName: string,
): (agent: Agent, value: Value) => void {
  const variable = overrideVariable(set.kind, variableName);
  const student = rt.hubnet.students.get(name);
  return (agent, value) => student && setOverride(student, agent, variable, value);
}

/** The reporter runs for every agent in the set's own order, even for an absent student, since it may draw. */
function sendOverride(use: CommandUse): string {
  const { scope } = use;
  const [name, set, override] = [scope.name(), scope.name(), scope.name()];
  const [student, target, variable] = [use.input(0), use.input(1), use.input(2)];
  const loop = eachIn(
    scope,
    js(set, setType(agentsIn(target.type))),
    Effect.All,
    (agent) => `${override}(${agent.name}, ${valueFor(scope, agent, use.args[3]).code});`,
  );
  const inputs = `const ${name} = ${student.code}, ${set} = ${use.call(asSet, target)};`;
  return `{ ${inputs} const ${override} = ${use.call(overrider, 'rt', name, set, variable)}; ${loop} }`;
}

function setPerspective(rt: Runtime, name: string, perspective: StudentPerspective | undefined): void {
  const student = rt.hubnet.students.get(name);
  if (student) student.perspective = perspective;
}

export const hubnetViewCommands = {
  'hubnet-send-override': emitCommand(sendOverride),
  'hubnet-clear-override': (rt: Runtime, name: string, target: Agent | AgentSet, variableName: string) => {
    const variable = overrideVariable(target.kind, variableName);
    const student = rt.hubnet.students.get(name);
    if (student) for (const agent of asSet(target).living()) clearOverride(student, agent, variable);
  },
  'hubnet-clear-overrides': (rt: Runtime, name: string) => {
    const student = rt.hubnet.students.get(name);
    if (student) clearOverrides(student);
  },
  'hubnet-send-follow': (rt: Runtime, name: string, agent: Agent, radius: number) =>
    setPerspective(rt, name, { kind: 'follow', agent: alive(agent), radius }),
  'hubnet-send-watch': (rt: Runtime, name: string, agent: Agent) =>
    setPerspective(rt, name, { kind: 'watch', agent: alive(agent) }),
  'hubnet-reset-perspective': (rt: Runtime, name: string) => setPerspective(rt, name, undefined),
} satisfies Commands;
