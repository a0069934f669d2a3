import type { Dialog, DialogAnswers } from '../host.ts';
import { printed } from '../output/printing.ts';
import { fail } from '../runtime/errors.ts';
import type { Runtime } from '../runtime/runtime.ts';
import { dump } from '../values/dump.ts';
import type { List } from '../values/list.ts';
import type { Value } from '../values/value.ts';
import { type Actor, type Agent, alive } from '../world/agent.ts';
import { type Commands, type Reporters, withAgent } from './define.ts';

function ask<D extends Dialog>(rt: Runtime, dialog: D): DialogAnswers[D['kind']] {
  return rt.host.ask(dialog) as DialogAnswers[D['kind']];
}

export const interactionCommands = {
  print: (rt: Runtime, value: Value) => rt.output.print(printed.print(value)),
  type: (rt: Runtime, value: Value) => rt.output.print(printed.type(value)),
  write: (rt: Runtime, value: Value) => rt.output.print(printed.write(value)),
  show: withAgent((rt: Runtime, self: Actor, value: Value) => rt.output.print(printed.show(value, self))),
  __stdout: (rt: Runtime, value: Value) => rt.output.print(printed.print(value)),
  'output-print': (rt: Runtime, value: Value) => rt.output.write(printed.print(value)),
  'output-type': (rt: Runtime, value: Value) => rt.output.write(printed.type(value)),
  'output-write': (rt: Runtime, value: Value) => rt.output.write(printed.write(value)),
  'output-show': withAgent((rt: Runtime, self: Actor, value: Value) => rt.output.write(printed.show(value, self))),
  'clear-output': (rt: Runtime) => rt.output.clear(),
  beep: (rt: Runtime) => rt.host.beep(),
  'user-message': (rt: Runtime, text: Value) => ask(rt, { kind: 'message', text: dump(text) }),
  inspect: (rt: Runtime, agent: Agent) => {
    rt.output.inspected.add(alive(agent));
  },
  'stop-inspecting': (rt: Runtime, agent: Agent) => {
    rt.output.inspected.delete(agent);
  },
  'stop-inspecting-dead-agents': ({ output: { inspected } }: Runtime) => {
    for (const agent of inspected) if (agent.dead) inspected.delete(agent);
  },
} satisfies Commands;

export const interactionReporters = {
  'mouse-down?': (rt: Runtime) => rt.host.mouse().down,
  'mouse-inside?': (rt: Runtime) => rt.host.mouse().inside,
  'mouse-xcor': (rt: Runtime) => rt.host.mouse().x,
  'mouse-ycor': (rt: Runtime) => rt.host.mouse().y,
  'user-yes-or-no?': (rt: Runtime, text: Value) => ask(rt, { kind: 'yes-or-no', text: dump(text) }),
  'user-input': (rt: Runtime, text: Value, initial: string = '') =>
    ask(rt, { kind: 'input', text: dump(text), initial }),
  'user-one-of': (rt: Runtime, text: Value, choices: List) => {
    if (choices.length === 0) fail('List is empty.');
    return choices.at(
      ask(rt, { kind: 'one-of', text: dump(text), choices: choices.items().map((item) => dump(item)) }),
    );
  },
  'user-file': (rt: Runtime) => ask(rt, { kind: 'file' }),
  'user-new-file': (rt: Runtime) => ask(rt, { kind: 'new-file' }),
  'user-directory': (rt: Runtime) => ask(rt, { kind: 'directory' }),
} satisfies Reporters;
