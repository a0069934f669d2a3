import { fail } from '../runtime/errors.ts';
import type { Runtime } from '../runtime/runtime.ts';
import { List } from '../values/list.ts';
import type { Value } from '../values/value.ts';
import { alive } from '../world/agent.ts';
import type { AgentSet } from '../world/agent-set.ts';
import { BEYOND_EDGE } from '../world/built-ins.ts';
import type { Link } from '../world/link.ts';
import { shuffled } from '../world/shuffle.ts';
import type { Topology } from '../world/topology.ts';
import { Turtle } from '../world/turtle.ts';
import type { Commands } from './define.ts';

const clamp = (value: number, min: number, max: number): number => (value > max ? max : value < min ? min : value);

/** Moves a turtle, but no further out than the centres of the outermost patches. */
function settle({ minPxcor, maxPxcor, minPycor, maxPycor }: Topology, turtle: Turtle, x: number, y: number): void {
  turtle.moveTo(clamp(x, minPxcor, maxPxcor), clamp(y, minPycor, maxPycor));
}

function placeOnCircle({ world: { topology, grid } }: Runtime, nodes: readonly Value[], radius: number): void {
  const x = topology.minPxcor + (topology.width >> 1);
  const y = topology.minPycor + (topology.height >> 1);
  for (const [index, node] of nodes.entries()) {
    if (!(node instanceof Turtle) || node.dead) continue;
    const heading = (index * 360) / nodes.length;
    if (!grid.patchAhead(x, y, heading, radius)) fail('Cannot access patches beyond the limits of current world.');
    node.moveTo(x, y);
    node.turnTo(heading);
    if (!node.jump(radius)) fail(BEYOND_EDGE);
  }
}

/** One step of a force-directed layout: links are springs, and all nodes repel. Well-linked nodes move less. */
function spring(
  rt: Runtime,
  nodeSet: AgentSet<Turtle>,
  linkSet: AgentSet<Link>,
  tautness: number,
  length: number,
  repulsion: number,
): void {
  const { rng, world } = rt;
  const { topology, angles } = world;
  const nodes = shuffled(nodeSet, rng);
  const count = nodes.length;
  const places = new Map(nodes.map((node, index) => [node, index]));
  const xs = Float64Array.from(nodes, (node) => node.xcor);
  const ys = Float64Array.from(nodes, (node) => node.ycor);
  // One entry for each node, and a last one for the ends that are not among them.
  const [forceX, forceY, degrees] = [0, 1, 2].map(() => new Float64Array(count + 1));
  const springs = linkSet
    .living()
    .map((link) => ({ link, a: places.get(link.end1) ?? count, b: places.get(link.end2) ?? count }));
  for (const { a, b } of springs) {
    degrees[a]++;
    degrees[b]++;
  }
  degrees[count] = 0;
  const damping = (a: number, b: number): number => Math.max((degrees[a] + degrees[b]) / 2, 1);

  for (const { link, a, b } of springs) {
    const [dx, dy] = [link.end2.xcor - link.end1.xcor, link.end2.ycor - link.end1.ycor];
    const distance = Math.sqrt(dx * dx + dy * dy);
    const pull = (tautness * (distance - length)) / damping(a, b);
    const pullX = distance === 0 ? (tautness * length) / damping(a, b) : (pull * dx) / distance;
    const pullY = distance === 0 ? 0 : (pull * dy) / distance;
    forceX[a] += pullX;
    forceY[a] += pullY;
    forceX[b] -= pullX;
    forceY[b] -= pullY;
  }

  for (let a = 0; a < count; a++) {
    rt.spend(count - a);
    for (let b = a + 1; b < count; b++) {
      const dx = xs[b] - xs[a];
      const dy = ys[b] - ys[a];
      let pushX: number;
      let pushY: number;
      if (dx === 0 && dy === 0) {
        const heading = 360 * rng.unit();
        pushX = (repulsion / damping(a, b)) * angles.sin(heading);
        pushY = (repulsion / damping(a, b)) * angles.cos(heading);
      } else {
        const distance = Math.sqrt(dx * dx + dy * dy);
        const push = repulsion / (distance * distance) / damping(a, b);
        pushX = (push * dx) / distance;
        pushY = (push * dy) / distance;
      }
      forceX[a] -= pushX;
      forceY[a] -= pushY;
      forceX[b] += pushX;
      forceY[b] += pushY;
    }
  }

  const extent = topology.width + topology.height;
  // A tiny nudge lets nodes that all lie on one line leave it.
  if (count > 1) for (const force of [forceX, forceY]) force[0] += rng.unit() * (extent / 1e10) - extent / 1e10 / 2;
  const limit = extent / 50;
  for (const [index, node] of nodes.entries()) {
    settle(
      topology,
      node,
      node.xcor + clamp(forceX[index], -limit, limit),
      node.ycor + clamp(forceY[index], -limit, limit),
    );
  }
}

/** Puts the linked turtles that are not nodes on a circle, and moves each node to the mean of its neighbours. */
function tutte(rt: Runtime, nodeSet: AgentSet<Turtle>, linkSet: AgentSet<Link>, radius: number): void {
  const ends = new Set(linkSet.living().flatMap((link) => [link.end1, link.end2]));
  placeOnCircle(
    rt,
    [...ends].filter((end) => !nodeSet.has(end)),
    radius,
  );
  const moves = shuffled(nodeSet, rt.rng).map((node) => {
    rt.spend(rt.world.links.count);
    const own = shuffled(rt.world.links, rt.rng).filter(
      (link) => (link.end1 === node || link.end2 === node) && linkSet.has(link),
    );
    const target = (axis: 'xcor' | 'ycor'): number => {
      const mean = own.reduce((sum, link) => sum + link.otherEnd(node)[axis], 0) / own.length;
      return own.length === 0 ? node[axis] : clamp(mean - node[axis], -100, 100) + node[axis];
    };
    return { node, x: target('xcor'), y: target('ycor') };
  });
  for (const { node, x, y } of moves) settle(rt.world.topology, node, x, y);
}

interface Branch {
  readonly turtle: Turtle;
  readonly depth: number;
  readonly children: Branch[];
  weight: number;
  arc: [from: number, to: number];
}

/** Draws the breadth-first tree from a root in rings, giving each branch an arc in proportion to its weight. */
function radial(
  { world: { topology } }: Runtime,
  nodeSet: AgentSet<Turtle>,
  linkSet: AgentSet<Link>,
  root: Turtle,
): void {
  const branch = (turtle: Turtle, depth: number): Branch => ({ turtle, depth, children: [], weight: 0, arc: [0, 360] });
  const tree = [branch(alive(root), 0)];
  const reached = new Set([root]);
  for (const { turtle, depth, children } of tree) {
    for (const link of turtle.links) {
      const other = link.otherEnd(turtle);
      if (!linkSet.has(link) || !nodeSet.has(other) || reached.has(other)) continue;
      reached.add(other);
      children.push(branch(other, depth + 1));
      tree.push(children[children.length - 1]);
    }
  }
  for (const node of tree.toReversed()) {
    node.weight = node.children.reduce((most, child) => Math.max(most, child.weight * 0.8), node.children.length + 1);
  }

  const [x, y] = [(topology.minPxcor + topology.maxPxcor) / 2, (topology.minPycor + topology.maxPycor) / 2];
  const gap = Math.min(topology.maxPxcor - x, topology.maxPycor - y) / Math.max(tree[tree.length - 1].depth + 0.2, 1);
  for (const { turtle, depth, children, arc } of tree) {
    const [from, to] = arc;
    const total = children.reduce((sum, child) => sum + child.weight, 0);
    let start = from;
    for (const child of children) {
      child.arc = [start, start + ((to - from) * child.weight) / total];
      start = child.arc[1];
    }
    turtle.turnTo((from + to) / 2);
    turtle.moveTo(x, y);
    turtle.jump(depth * gap);
  }
}

export const layoutCommands = {
  'layout-circle': (rt, nodes: List | AgentSet, radius: number) =>
    placeOnCircle(rt, nodes instanceof List ? nodes.items() : shuffled(nodes, rt.rng), radius),
  'layout-spring': spring,
  'layout-tutte': tutte,
  'layout-radial': radial,
} satisfies Commands;
