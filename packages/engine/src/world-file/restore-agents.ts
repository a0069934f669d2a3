import { type AgentSource, agentLiterals } from '../files/agent-literals.ts';
import type { Row } from '../files/csv.ts';
import { fail } from '../runtime/errors.ts';
import type { Value } from '../values/value.ts';
import type { Agent } from '../world/agent.ts';
import { Breed } from '../world/breed.ts';
import { builtInOf } from '../world/built-ins.ts';
import type { Link } from '../world/link.ts';
import type { Turtle } from '../world/turtle.ts';
import type { World } from '../world/world.ts';
import { type CellReader, cellReader } from './cells.ts';
import { columnName, columnsOf, holds } from './columns.ts';
import { type SavedWorld, whoIn } from './read-world.ts';
import type { Table } from './table.ts';
import type { Warnings } from './warnings.ts';

/** These say which agent a row is about. */
const IDENTITY = new Set(['who', 'breed', 'pxcor', 'pycor', 'end1', 'end2']);
const BREED = /^\{\s*(breed\s+[^\s{}]+|all-\w+)\s*\}$/i;

type Setter = (agent: Agent, value: Value) => void;

/**
 * Fills a cleared world with a file's agents. As on the desktop, each is made when the file first names it, and its
 * variables are set from left to right: that decides the order of a patch's turtles and of a turtle's links.
 */
export class AgentRestorer implements AgentSource {
  readonly read: CellReader;
  private readonly made = new Map<number, Turtle>();

  constructor(
    private readonly world: World,
    private readonly saved: SavedWorld,
    private readonly warnings: Warnings,
  ) {
    this.read = cellReader(agentLiterals(world, this));
  }

  turtle(who: number): Turtle {
    let turtle = this.made.get(who);
    if (!turtle) {
      const { saved, world } = this;
      const row = saved.turtleRows.get(who) ?? fail(`turtle ${who} is not defined in the TURTLES section`);
      turtle = world.createTurtle(this.breedIn(saved.turtles, row, world.turtles), undefined, who);
      this.made.set(who, turtle);
    }
    return turtle;
  }

  link(end1: Turtle, end2: Turtle, breed: Breed<Link>): Link {
    const { network } = this.world;
    if (end1 === end2) fail('A turtle cannot link with itself.');
    const [from, to] = breed.directed || end1.who < end2.who ? [end1, end2] : [end2, end1];
    return network.find(from, to, breed) ?? network.create(from, to, breed);
  }

  restore(): void {
    const { world } = this;
    const { turtles, patches, links } = this.saved;
    const who = turtles.essential('who');
    this.fill(turtles, 'turtle', (row) => this.turtle(turtles.integer(row, who)));
    const [x, y] = [patches.essential('pxcor'), patches.essential('pycor')];
    this.fill(patches, 'patch', (row) => world.grid.cell(patches.integer(row, x), patches.integer(row, y)));
    if (!links) return;
    const end = (row: Row, name: string): Turtle => this.turtle(whoIn(row.cells[links.essential(name)]));
    this.fill(links, 'link', (row) =>
      this.link(end(row, 'end1'), end(row, 'end2'), this.breedIn(links, row, world.links)),
    );
  }

  private breedIn<A extends Turtle | Link>(table: Table, { cells, line }: Row, everyone: Breed<A>): Breed<A> {
    const cell = cells[table.names.indexOf('breed')];
    if (!cell) return everyone;
    try {
      const breed = BREED.test(cell) ? this.read(cell, line) : null;
      return breed instanceof Breed && breed.kind === everyone.kind
        ? (breed as Breed<A>)
        : fail(`${cell} is not a ${everyone.kind} breed`);
    } catch (error) {
      this.warnings.absorb(error, cell, line, `They are made as regular ${everyone.name}.`);
      return everyone;
    }
  }

  private fill(table: Table, kind: Agent['kind'], agentOf: (row: Row) => Agent): void {
    const setters = table.names.map((name) => this.setterOf(table, kind, name));
    for (const row of table.rows) {
      const { cells, line } = row;
      let agent: Agent;
      try {
        agent = agentOf(row);
      } catch (error) {
        this.warnings.absorb(error, kind, line, 'The row is left out.');
        continue;
      }
      for (let column = 0; column < cells.length; column++) {
        if (cells[column] === '') continue;
        if (column >= setters.length)
          this.warnings.add(
            table.title,
            line,
            'The row has more values than there are variables. The extra ones are ignored.',
          );
        try {
          setters[column]?.(agent, this.read(cells[column], line));
        } catch (error) {
          const name = table.names[column].toUpperCase();
          this.warnings.absorb(error, `${kind} ${name}`, line, `${name} keeps its default wherever that happens.`);
        }
      }
    }
  }

  private setterOf(table: Table, kind: Agent['kind'], name: string): Setter | undefined {
    const column = columnsOf(this.world, kind).find((known) => columnName(known.name) === name);
    if (column) {
      const builtIn = builtInOf(kind, name);
      if (builtIn) return IDENTITY.has(name) ? undefined : builtIn.set;
      return (agent, value) => {
        if (holds(agent, column)) (agent as unknown as Record<string, Value>)[column.field] = value;
      };
    }
    // NetLogo 2 had this in place of `pen-mode`.
    if (kind === 'turtle' && name === 'pen-down?')
      return (turtle, down) => Object.assign(turtle, { penMode: down === true ? 'down' : 'up' });
    if (name !== '') {
      this.warnings.add(
        `${kind} ${name}`,
        table.line,
        `The ${kind} variable ${name.toUpperCase()} does not exist in this model, and is ignored.`,
      );
    }
    return undefined;
  }
}
