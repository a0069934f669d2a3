import { Agents, type AgentVariable, type ReporterBlock, Type } from '@hubbub/lang';
import { blaming } from '../codegen/ask.ts';
import { guarded } from '../codegen/checks.ts';
import { agentsIn, isOnly, type Js, js, quote } from '../codegen/js.ts';
import { eachShuffled, valueFor } from '../codegen/members.ts';
import type { ReporterUse } from '../codegen/use.ts';
import { wrongInput } from '../runtime/faults.ts';
import { List } from '../values/list.ts';
import { alive } from '../world/agent.ts';

/** For a bare variable, the desktop's complaint about a wrong input names just the agents that have it. */
const OWNER_TYPES: Partial<Record<AgentVariable['owner'], number>> = {
  turtle: Type.Turtle | Type.TurtleSet,
  breed: Type.Turtle | Type.TurtleSet,
  'turtle-or-link': Type.Turtle | Type.TurtleSet,
  patch: Type.Turtle | Type.TurtleSet | Type.Patch | Type.PatchSet,
  link: Type.Link | Type.LinkSet,
  'link-breed': Type.Link | Type.LinkSet,
};

function ofSource(use: ReporterUse, { value }: ReporterBlock): Js {
  const expected = Type.Agent | Type.AgentSet;
  const named = (value.kind === 'variable' && OWNER_TYPES[value.owner]) || expected;
  return guarded(use.unchecked(1), expected, () => use.call(wrongInput, quote(use.word), `${named}`, 't'));
}

export function of(outer: ReporterUse): Js {
  const { scope } = outer;
  const block = outer.args[0] as ReporterBlock;
  const source = ofSource(outer, block);
  const agent = { name: scope.temp(), agents: agentsIn(source.type) };
  let value = js('', Type.Any);
  const evaluate = (inner: typeof scope): string => {
    value = valueFor(inner, agent, block);
    return value.code;
  };
  const isLeaf = ['variable', 'constant', 'local'].includes(block.value.kind);
  const forAgent = isLeaf
    ? evaluate(scope)
    : scope.lift((inner) => blaming(inner, agent.name, `return ${evaluate(inner)};`));
  const ofOne = (one: string): string => {
    const isMortal = agent.agents !== Agents.patch;
    return `(${agent.name} = ${isMortal ? scope.call(alive, one) : one}, ${forAgent})`;
  };
  if (isOnly(source, Type.Agent)) return js(ofOne(source.code), value.type);

  const target = scope.temp();
  const ofAll = scope.lift((inner) => {
    const items = inner.name();
    const loop = eachShuffled(
      inner,
      js(target, source.type),
      ({ name }) => `${agent.name} = ${name}; ${items}.push(${forAgent});`,
    );
    return `const ${items} = []; ${loop} return ${scope.link(List)}.of(${items});`;
  });
  if (isOnly(source, Type.AgentSet)) return js(`(${target} = ${source.code}, ${ofAll})`, Type.List);
  const isSet = `(${target}.type & ${Type.AgentSet}) !== 0`;
  return js(`(${target} = ${source.code}, ${isSet} ? ${ofAll} : ${ofOne(target)})`, value.type | Type.List);
}
