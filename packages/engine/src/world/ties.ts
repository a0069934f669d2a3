import { squash, subtractHeadings, wrapHeading } from '../math/angles.ts';
import type { Link } from './link.ts';
import type { Turtle } from './turtle.ts';

const leadsFrom = (link: Link, root: Turtle): boolean => link.end1 === root || !link.directed;

/** Who is tied to `root`, leaving out those that this movement has reached already, and everyone reached so far. */
function followers(root: Turtle, carried: ReadonlySet<Turtle> | undefined): [Turtle[], Set<Turtle>] {
  const reached = new Set(carried ?? [root]);
  const found: Turtle[] = [];
  for (const link of root.links) {
    const other = link.otherEnd(root);
    if (link.tieMode === 'none' || !leadsFrom(link, root) || reached.has(other)) continue;
    reached.add(other);
    found.push(other);
  }
  root.world.spend(reached.size);
  return [found, reached];
}

export function dragTied(root: Turtle, dx: number, dy: number, carried?: ReadonlySet<Turtle>): void {
  if (root.links.length === 0) return;
  const [tied, reached] = followers(root, carried);
  for (const turtle of tied) turtle.moveTo(turtle.xcor + dx, turtle.ycor + dy, reached);
}

/** Tied turtles orbit a root that turns. Those with a fixed tie turn too, unless an edge stops them. */
export function swingTied(root: Turtle, heading: number, before: number, carried?: ReadonlySet<Turtle>): void {
  if (root.links.length === 0) return;
  const { topology, angles } = root.world;
  const { xcor, ycor } = root;
  const turn = subtractHeadings(heading, before);
  const [tied, reached] = followers(root, carried);
  for (const turtle of tied) {
    const radius = topology.distance(turtle.xcor, turtle.ycor, root.xcor, root.ycor);
    if (radius !== 0) {
      const bearing = topology.towards(root.xcor, root.ycor, turtle.xcor, turtle.ycor) + turn;
      const [x, y] = [xcor + radius * squash(angles.sin(bearing)), ycor + radius * squash(angles.cos(bearing))];
      if (!turtle.moveTo(x, y, reached)) continue;
    }
    if (
      root.links.some((link) => link.tieMode === 'fixed' && leadsFrom(link, root) && link.otherEnd(root) === turtle)
    ) {
      const own = turtle.heading;
      turtle.heading = wrapHeading(own + turn);
      swingTied(turtle, own + turn, own, reached);
    }
  }
}
