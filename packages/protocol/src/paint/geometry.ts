import type { Scene, SceneAgent, SceneLink } from '../scene.ts';
import type { WorldDimensions } from '../widgets.ts';

export interface Point {
  readonly x: number;
  readonly y: number;
}

/** A link's ends in world coordinates. The second is the copy nearest the first, so it may be past a wrapping edge. */
export interface LinkPath {
  readonly x0: number;
  readonly y0: number;
  readonly x1: number;
  readonly y1: number;
  /** The size of the turtle at the second end. */
  readonly endSize: number;
}

export const worldColumns = (world: WorldDimensions): number => world.maxPxcor - world.minPxcor + 1;
export const worldRows = (world: WorldDimensions): number => world.maxPycor - world.minPycor + 1;

/** The centre of the patch at an index of `Scene.patchColors`. */
export function patchCenter(world: WorldDimensions, index: number): Point {
  const columns = worldColumns(world);
  return { x: world.minPxcor + (index % columns), y: world.maxPycor - Math.floor(index / columns) };
}

function nearestCopy(from: number, to: number, span: number): number {
  return Math.abs(to - from) > span / 2 ? to - Math.sign(to - from) * span : to;
}

/** Undefined when an end is not in the scene. */
export function linkPath(scene: Scene, link: SceneLink): LinkPath | undefined {
  const start = scene.turtles.get(link.end1);
  const end = scene.turtles.get(link.end2);
  if (!start || !end) return undefined;
  const world = scene.dimensions;
  return {
    x0: start.x,
    y0: start.y,
    x1: world.wrapX ? nearestCopy(start.x, end.x, worldColumns(world)) : end.x,
    y1: world.wrapY ? nearestCopy(start.y, end.y, worldRows(world)) : end.y,
    endSize: end.size,
  };
}

/** An agent's centre, and the diameter in patches of a spotlight on it. Undefined when it is not in the scene. */
export function locate(scene: Scene, { kind, id }: SceneAgent): (Point & { readonly diameter: number }) | undefined {
  if (kind === 'patch') {
    return id >= 0 && id < scene.patchColors.length ? { ...patchCenter(scene.dimensions, id), diameter: 2 } : undefined;
  }
  if (kind === 'turtle') {
    const turtle = scene.turtles.get(id);
    return turtle && { x: turtle.x, y: turtle.y, diameter: 2 * Math.abs(turtle.size) };
  }
  const link = scene.links.get(id);
  const path = link && linkPath(scene, link);
  if (!path) return undefined;
  const { x0, y0, x1, y1 } = path;
  return { x: (x0 + x1) / 2, y: (y0 + y1) / 2, diameter: Math.hypot(x1 - x0, y1 - y0) };
}

/** Breeds as declared and then the agents without a breed, each from oldest to newest. Hidden ones are left out. */
export function inDrawOrder<Agent extends { readonly layer: number; readonly hidden: boolean }>(
  agents: ReadonlyMap<number, Agent>,
  age: (agent: Agent) => number,
): Agent[] {
  const layers: Agent[][] = [[]];
  let newest = Number.NEGATIVE_INFINITY;
  let sorted = true;
  for (const agent of agents.values()) {
    if (agent.hidden) continue;
    const born = age(agent);
    if (born < newest) sorted = false;
    newest = born;
    while (layers.length <= agent.layer) layers.push([]);
    layers[agent.layer].push(agent);
  }
  if (!sorted) for (const layer of layers) layer.sort((a, b) => age(a) - age(b));
  return ([] as Agent[]).concat(...layers.slice(1), layers[0]);
}
