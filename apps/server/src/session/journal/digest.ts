import { createHash } from 'node:crypto';
import { type Agent, excerpt, type Value, type Workspace } from '@hubbub/engine';

const BUILT_IN = {
  turtle: ['who', 'breed', 'xcor', 'ycor', 'heading', 'color', 'shape', 'size', 'label', 'hidden', 'penMode'],
  patch: ['pcolor', 'plabel'],
  link: ['end1', 'end2', 'breed', 'color', 'shape', 'thickness', 'label', 'hidden', 'tieMode'],
} as const;

const VALUE_LENGTH = 1_000_000;
const HASH_AFTER_CHARACTERS = 16_384;

/**
 * A short hash of the ticks, the main generator, the globals and every agent. Journals store these, so a change to
 * what goes in needs a new journal format.
 */
export function digestOf({ rt }: Workspace): string {
  const { world } = rt;
  const { program, variables } = world;
  const hash = createHash('sha256').update(`${world.ticks} ${rt.mainRng.save()}`);
  let text = '';
  const add = (value: Value): void => {
    text += `${typeof value === 'number' ? value : excerpt(value, VALUE_LENGTH, true, true)},`;
    if (text.length < HASH_AFTER_CHARACTERS) return;
    hash.update(text);
    text = '';
  };
  const addAgent = (agent: Agent, own: readonly string[]): void => {
    for (const field of BUILT_IN[agent.kind]) add(Reflect.get(agent, field));
    for (const name of own) add(variables[agent.kind].get(agent, name));
    if (agent.kind === 'patch' || agent.breed.rank === 0) return;
    for (const name of agent.breed.variables) add(variables[agent.kind].get(agent, name));
  };
  for (const name of [...program.interfaceGlobals, ...program.globals])
    add(variables.observer.get(world.observer, name));
  for (const turtle of world.turtles.living()) addAgent(turtle, program.turtlesOwn);
  for (const patch of world.grid.patches) addAgent(patch, program.patchesOwn);
  for (const link of world.links.living()) addAgent(link, program.linksOwn);
  return hash.update(text).digest('base64url').slice(0, 22);
}
