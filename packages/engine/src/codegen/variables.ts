import { Agents, type AgentVariable, Type } from '@hubbub/lang';
import { notOwned } from '../runtime/faults.ts';
import type { Agent } from '../world/agent.ts';
import { type BuiltIn, builtInOf } from '../world/built-ins.ts';
import { isOnly, type Js, js, quote } from './js.ts';
import type { Scope } from './scope.ts';

/** The patch that the running agent is, or stands on. */
export function patchHere({ self }: Scope): string {
  return self.agents === Agents.patch ? self.name : `${self.name}.patch`;
}

interface Place {
  readonly holder: string;
  readonly field: string;
  readonly builtIn?: BuiltIn<Agent>;
  /** A condition that holds if the agent's breed has the variable, and fails the model if not. */
  readonly ownership?: string;
}

function placeOf(scope: Scope, { owner, name }: AgentVariable, kind: Agent['kind'] | 'observer'): Place {
  const { world } = scope.compiler.rt;
  const holder = kind === 'observer' ? 'globals' : kind === 'patch' ? patchHere(scope) : scope.self.name;
  const field = world.variables[kind].fieldOf(name);
  const builtIn = kind === 'observer' || field !== undefined ? undefined : builtInOf(kind, name);
  if (builtIn) return { holder, field: builtIn.field, builtIn };
  if (field === undefined) throw new Error(`A checked program uses the unknown ${owner} variable "${name}".`);
  if (owner !== 'breed' && owner !== 'link-breed') return { holder, field };
  const breeds = [...(owner === 'breed' ? world.breeds : world.linkBreeds).values()];
  const owners = breeds.filter((breed) => breed.variables.includes(name));
  const tests = owners.map((breed) => `${holder}.breed === ${scope.link(breed)}`);
  return { holder, field, ownership: `(${tests.join(' || ')} || ${scope.call(notOwned, holder, quote(name))})` };
}

/** One place, or the turtle's and then the link's when the running agent could be either. */
function placesOf(scope: Scope, variable: AgentVariable): Place[] {
  const { owner } = variable;
  if (owner !== 'turtle-or-link') {
    return [placeOf(scope, variable, owner === 'breed' ? 'turtle' : owner === 'link-breed' ? 'link' : owner)];
  }
  const kinds = (['turtle', 'link'] as const).filter((kind) => scope.self.agents & Agents[kind]);
  return kinds.map((kind) => placeOf(scope, variable, kind));
}

export function readVariable(scope: Scope, variable: AgentVariable): Js {
  const reads = placesOf(scope, variable).map(({ holder, field, builtIn, ownership }) => {
    const code = `${holder}.${field}`;
    return js(ownership ? `(${scope.at(variable.span, ownership)}, ${code})` : code, builtIn?.type ?? Type.Any);
  });
  const [first, second = first] = reads;
  const code = first.code === second.code ? first.code : `(${isTurtle(scope)} ? ${first.code} : ${second.code})`;
  return js(code, first.type | second.type);
}

const isTurtle = ({ self }: Scope): string => `${self.name}.bit === ${Agents.turtle}`;

const COLOR_FIELDS: ReadonlySet<string> = new Set(['color', 'pcolor', 'labelColor', 'plabelColor']);

export function writeVariable(scope: Scope, variable: AgentVariable, value: Js): string {
  const { rt } = scope.compiler;
  const isInterface = variable.owner === 'observer' && rt.world.program.interfaceGlobals.includes(variable.name);
  // The value comes first, since working it out can move the agent or change its breed.
  const start = `t = ${isInterface ? `rt.constrained(${quote(variable.name)}, ${value.code})` : value.code};`;
  const [first, second = first] = placesOf(scope, variable).map(({ holder, field, builtIn, ownership }) => {
    const plain = `${holder}.${field} = t;`;
    if (!builtIn) return ownership ? `${ownership}; ${plain}` : plain;
    const checked = `${scope.call(builtIn.set, holder, 't')};`;
    if (COLOR_FIELDS.has(field)) return `if (typeof t === "number" && t >= 0 && t < 140) ${plain} else ${checked}`;
    return field === 'heading' && isOnly(value, Type.Number) ? `${holder}.turnTo(t);` : checked;
  });
  return `${start} ${first === second ? first : `if (${isTurtle(scope)}) { ${first} } else { ${second} }`}`;
}

/** The field of the patch variable that a primitive such as `diffuse` is given by name. */
export function patchField(scope: Scope, variable: AgentVariable): string {
  return placeOf(scope, variable, 'patch').field;
}
