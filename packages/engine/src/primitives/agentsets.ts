import { Agents, Type } from '@hubbub/lang';
import { agentType, js } from '../codegen/js.ts';
import type { Generator } from '../random/generator.ts';
import { fail } from '../runtime/errors.ts';
import { wrongInput } from '../runtime/faults.ts';
import type { Runtime } from '../runtime/runtime.ts';
import { dump } from '../values/dump.ts';
import { List } from '../values/list.ts';
import { messageNumber } from '../values/number-text.ts';
import { isAgent, typeOf, type Value } from '../values/value.ts';
import type { Agent } from '../world/agent.ts';
import { AgentSet } from '../world/agent-set.ts';
import { Distinct } from '../world/distinct.ts';
import { emitReporter, pure, type ReporterEmitter, type Reporters } from './define.ts';
import { enoughAgents, sampleSize } from './rankings.ts';

/** `size` of the items, in their order, by selection sampling. */
function select<Item>(rng: Generator, items: readonly Item[], size: number): Item[] {
  const chosen: Item[] = [];
  for (let i = 0; chosen.length < size; i++) {
    if (rng.index(items.length - i) < size - chosen.length) chosen.push(items[i]);
  }
  return chosen;
}

/** One or two agents are drawn directly. */
function sampleAgents(rng: Generator, set: AgentSet, size: number): AgentSet {
  const agents = set.living();
  if (size !== 1 && size !== 2) return new AgentSet(set.type, select(rng, agents, size));
  const first = rng.index(agents.length);
  if (size === 1) return new AgentSet(set.type, [agents[first]]);
  const second = rng.index(agents.length - 1);
  return new AgentSet(set.type, second < first ? [agents[second], agents[first]] : [agents[first], agents[second + 1]]);
}

function nOf({ rng }: Runtime, wanted: number, choices: List | AgentSet): List | AgentSet {
  const size = sampleSize('N-OF', wanted);
  if (choices instanceof AgentSet) return sampleAgents(rng, enoughAgents(size, choices), size);
  if (size > choices.length) {
    fail(`Requested ${messageNumber(size)} random items from a list of length ${messageNumber(choices.length)}.`);
  }
  return size === choices.length ? choices : List.of(select(rng, choices.items(), size));
}

function upToNOf(rt: Runtime, wanted: number, choices: List | AgentSet): List | AgentSet {
  const size = sampleSize('UP-TO-N-OF', wanted);
  return size >= (choices instanceof AgentSet ? choices.count : choices.length) ? choices : nOf(rt, size, choices);
}

const sampling = (run: typeof nOf): ReporterEmitter =>
  emitReporter((use) => {
    const [wanted, choices] = use.inputs();
    return js(use.call(run, 'rt', wanted, choices), choices.type);
  });

/** `turtle-set` and its kin, which take agents, agentsets, and lists of those. */
function union(kind: Agent['kind'], one: number, set: number): ReporterEmitter {
  const word = `${kind.toUpperCase()}-SET`;

  function refuse(list: List | undefined, value: Value): never {
    if (!list) return wrongInput(word, one | set, value);
    const start = `List inputs to ${word} must only contain ${kind}, ${kind} agentset, or list elements.  The list ${dump(list, true)} contained`;
    if (value instanceof AgentSet) return fail(`${start} a different type agentset: ${dump(value, true)}.`);
    return fail(`${start} ${dump(value, true)} which is NOT a ${kind} or ${kind} agentset.`);
  }

  /** `seen` holds the inner lists that are done, since lists that share their parts can unfold without end. */
  function gather(found: Distinct<Agent>, value: Value, list?: List, seen?: Set<List>): void {
    if (value instanceof List) {
      if (seen?.has(value)) return;
      const inner = list && (seen ?? new Set<List>()).add(value);
      for (const item of value.items()) gather(found, item, value, inner);
    } else if (typeOf(value) === set) for (const agent of (value as AgentSet).living()) found.add(agent);
    else if (isAgent(value) && value.type === one) found.add(value);
    else if (value !== null) refuse(list, value);
  }

  function run(...inputs: Value[]): AgentSet {
    const found = new Distinct<Agent>();
    for (const input of inputs) gather(found, input);
    return AgentSet.withAnyDead(set, found.agents);
  }

  return emitReporter((use) => use.call(run, ...use.args.map((_, index) => use.unchecked(index))));
}

function whoAreNot(set: AgentSet, excluded: Agent | AgentSet): AgentSet {
  const keeps = (agent: Agent): boolean => (excluded instanceof AgentSet ? !excluded.has(agent) : agent !== excluded);
  return new AgentSet(set.type, set.living().filter(keeps));
}

const empty = (type: number): ReporterEmitter => emitReporter(({ scope }) => scope.link(new AgentSet(type, [])));

export const agentSetReporters = {
  self: emitReporter(({ scope }) => js(scope.self.name, agentType(scope.self.agents))),
  myself: emitReporter(({ scope }) => {
    const { name, agents } = scope.traits.myself;
    if ((agents & Agents.observer) === 0) return js(name, agentType(agents));
    const refuse = scope.fail('There is no agent for MYSELF to refer to.');
    return js(`(${name} !== null && ${name} !== globals ? ${name} : ${refuse})`, agentType(agents) || Type.Agent);
  }),
  turtles: emitReporter((use) => use.scope.link(use.breed('turtle'))),
  links: emitReporter((use) => use.scope.link(use.breed('link'))),
  patches: emitReporter(({ scope }) => scope.link(scope.compiler.rt.world.patches)),
  'no-turtles': empty(Type.TurtleSet),
  'no-patches': empty(Type.PatchSet),
  'no-links': empty(Type.LinkSet),
  'turtle-set': union('turtle', Type.Turtle, Type.TurtleSet),
  'patch-set': union('patch', Type.Patch, Type.PatchSet),
  'link-set': union('link', Type.Link, Type.LinkSet),
  'n-of': sampling(nOf),
  'up-to-n-of': sampling(upToNOf),
  'who-are-not': pure(whoAreNot),
} satisfies Reporters;
