import type { WorldDimensions } from '@hubbub/protocol';
import { ImportProblem, type Row } from '../files/csv.ts';
import { checkAgentCount } from '../runtime/limits.ts';
import type { Runtime } from '../runtime/runtime.ts';
import { readSections, type Section, type SectionName } from './sections.ts';
import { Table } from './table.ts';

export type Edges = Omit<WorldDimensions, 'wrapX' | 'wrapY'>;

/** A world file that has passed every check that could stop its import. */
export interface SavedWorld {
  readonly random?: string;
  readonly edges: Edges;
  readonly globals: Table;
  readonly turtles: Table;
  readonly turtleRows: ReadonlyMap<number, Row>;
  readonly patches: Table;
  readonly links?: Table;
  readonly drawing: readonly Row[];
  readonly output: readonly Row[];
  readonly plots: readonly Row[];
  readonly extensions: readonly Row[];
  /** The last line of a file that stops before all its patches are listed. */
  readonly cutShortAt?: number;
}

const TURTLE = /^\{\s*[^\s{}]+\s+(\d+)\s*\}$/;

/** The who number in a cell such as `{wolf 3}`, or NaN. */
export const whoIn = (cell = ''): number => Number(TURTLE.exec(cell)?.[1]);

function requiredTable(sections: ReadonlyMap<SectionName, Section>, name: SectionName): Table {
  const section = sections.get(name);
  if (section) return new Table(name, section);
  throw new ImportProblem(`It has no ${name} section. Globals, Turtles, and Patches must be in the same import file.`);
}

function edgesOf(globals: Table): Edges {
  const [row] = globals.rows;
  if (!row) throw new ImportProblem('The GLOBALS section has no values.', globals.line);
  const edge = (name: string, sign: number): number => {
    const column = globals.essential(name);
    const value = globals.integer(row, column);
    return value * sign >= 0 ? value : globals.refuse(row, column, sign > 0 ? '0 or more' : '0 or less');
  };
  // Before NetLogo 3.1, the origin was always in the middle.
  if (globals.names[0] === 'screen-edge-x') {
    const [x, y] = [edge('screen-edge-x', 1), edge('screen-edge-y', 1)];
    return { minPxcor: 0 - x, maxPxcor: x, minPycor: 0 - y, maxPycor: y };
  }
  if (globals.names.includes('min-pzcor')) throw new ImportProblem('You cannot import a 3D world.', globals.line);
  return {
    minPxcor: edge('min-pxcor', -1),
    maxPxcor: edge('max-pxcor', 1),
    minPycor: edge('min-pycor', -1),
    maxPycor: edge('max-pycor', 1),
  };
}

function rowsByWho(turtles: Table): Map<number, Row> {
  const column = turtles.essential('who');
  checkAgentCount('turtles', turtles.rows.length);
  const rows = new Map<number, Row>();
  for (const row of turtles.rows) {
    const who = turtles.integer(row, column);
    if (who < 0) turtles.refuse(row, column, '0 or more');
    rows.set(who, row);
  }
  return rows;
}

const patchCount = (edges: Edges): number =>
  (edges.maxPxcor - edges.minPxcor + 1) * (edges.maxPycor - edges.minPycor + 1);

function checkPatches(patches: Table, edges: Edges): void {
  const { minPxcor, maxPxcor, minPycor, maxPycor } = edges;
  checkAgentCount('patches', patchCount(edges));
  for (const [name, min, max] of [
    ['pxcor', minPxcor, maxPxcor],
    ['pycor', minPycor, maxPycor],
  ] as const) {
    const column = patches.essential(name);
    for (const row of patches.rows) {
      const value = patches.integer(row, column);
      if (value < min || value > max) patches.refuse(row, column, `from ${min} to ${max}`);
    }
  }
}

function checkLinks(links: Table, turtleRows: ReadonlyMap<number, Row>): void {
  checkAgentCount('links', links.rows.length);
  for (const column of [links.essential('end1'), links.essential('end2')]) {
    const stray = links.rows.find((row) => !turtleRows.has(whoIn(row.cells[column])));
    if (stray) links.refuse(stray, column, 'a turtle that the TURTLES section defines');
  }
}

/** Throws `ImportProblem`, or `ModelError` for a world that is too large. It changes nothing. */
export function readWorld(rt: Runtime, text: string): SavedWorld {
  const sections = readSections(text);
  const rowsOf = (name: SectionName): readonly Row[] => sections.get(name)?.rows ?? [];
  const [random] = rowsOf('RANDOM STATE');
  if (random && !rt.mainRng.clone().load(random.cells[0])) {
    throw new ImportProblem(
      "The random number generator's state is damaged. Remove the RANDOM STATE section to import the rest.",
      random.line,
    );
  }
  const globals = requiredTable(sections, 'GLOBALS');
  const edges = edgesOf(globals);
  const turtles = requiredTable(sections, 'TURTLES');
  const turtleRows = rowsByWho(turtles);
  const patches = requiredTable(sections, 'PATCHES');
  checkPatches(patches, edges);
  const links = rowsOf('LINKS').length > 1 ? requiredTable(sections, 'LINKS') : undefined;
  if (links) checkLinks(links, turtleRows);
  const endsInPatches = [...sections.keys()].at(-1) === 'PATCHES';
  const hasAllPatches = patches.rows.length >= patchCount(edges);
  return {
    cutShortAt: endsInPatches && !hasAllPatches ? (patches.rows.at(-1) ?? patches).line : undefined,
    random: random?.cells[0],
    edges,
    globals,
    turtles,
    turtleRows,
    patches,
    links,
    drawing: rowsOf('DRAWING'),
    output: rowsOf('OUTPUT'),
    plots: rowsOf('PLOTS'),
    extensions: rowsOf('EXTENSIONS').filter(({ cells }) => cells.length > 0),
  };
}
