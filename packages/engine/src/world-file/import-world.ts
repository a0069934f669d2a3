import { ImportProblem, type Row } from '../files/csv.ts';
import { readPlots, restorePlots } from '../plots/plot-import.ts';
import { fail, ModelError } from '../runtime/errors.ts';
import type { Runtime } from '../runtime/runtime.ts';
import { isAgent, type Value } from '../values/value.ts';
import type { CellReader } from './cells.ts';
import { columnName, PERSPECTIVES } from './columns.ts';
import { restoreDrawing } from './drawing-section.ts';
import { readOutput } from './output-section.ts';
import { type Edges, readWorld, type SavedWorld } from './read-world.ts';
import { AgentRestorer } from './restore-agents.ts';
import type { Table } from './table.ts';
import { Warnings } from './warnings.ts';

const EDGE = /^((min|max)-p[xy]cor|screen-edge-[xy])$/;

function resize({ world, drawing }: Runtime, edges: Edges): void {
  const { dimensions } = world.topology;
  if (Object.entries(edges).every(([edge, value]) => dimensions[edge as keyof Edges] === value)) return;
  world.resize({ ...dimensions, ...edges });
  drawing.resized();
}

const number = (value: Value): number => (typeof value === 'number' ? value : fail('Expected a number.'));

/** Returns the who number of the next turtle. */
function restoreGlobals(
  rt: Runtime,
  { names, rows: [{ cells, line }], line: namesLine }: Table,
  read: CellReader,
  warnings: Warnings,
): number {
  const { world } = rt;
  const { interfaceGlobals, globals } = world.program;
  const declared = new Map([...interfaceGlobals, ...globals].map((name) => [columnName(name), name]));
  let nextWho = 0;
  let mode: (typeof PERSPECTIVES)[number] | undefined;
  const settings = new Map<string, (value: Value) => unknown>([
    ['perspective', (value) => (mode = PERSPECTIVES[number(value)])],
    [
      'subject',
      (subject) =>
        isAgent(subject) && mode && mode !== 'observe' && Object.assign(world, { perspective: { mode, subject } }),
    ],
    ['nextindex', (value) => (nextWho = Math.trunc(number(value)))],
    ['directed-links', (value) => (world.links.directed = value === 'NEITHER' ? undefined : value === 'DIRECTED')],
    ['ticks', (value) => (world.ticks = value === -1 ? null : number(value))],
  ]);
  for (const [column, name] of names.entries()) {
    if (EDGE.test(name) || !name || !cells[column]) continue;
    // A model may have a global that is named like a setting. Its column comes second.
    const setting = names.indexOf(name) === column ? settings.get(name) : undefined;
    const global = declared.get(name);
    try {
      if (setting) setting(read(cells[column], line));
      else if (global)
        world.variables.observer.set(world.observer, global, rt.constrained(global, read(cells[column], line)));
      else
        warnings.add(
          name,
          namesLine,
          `The global variable ${name.toUpperCase()} does not exist in this model, and is ignored.`,
        );
    } catch (error) {
      warnings.absorb(error, name, line, `${name.toUpperCase()} is not imported.`);
    }
  }
  if (cells.length > names.length)
    warnings.add('GLOBALS', line, 'The row has more values than there are variables. The extra ones are ignored.');
  return nextWho;
}

function restore(rt: Runtime, saved: SavedWorld, warnings: Warnings): void {
  const { world } = rt;
  rt.clearAll();
  resize(rt, saved.edges);
  if (saved.random) rt.mainRng.load(saved.random);
  const agents = new AgentRestorer(world, saved, warnings);
  const nextWho = restoreGlobals(rt, saved.globals, agents.read, warnings);
  agents.restore();
  world.nextWho = Math.max(world.nextWho, nextWho);
  // If the columns were reordered, a pen may have been down while its turtle was put in place.
  rt.drawing.clear();
  const restorePart = (name: string, rows: readonly Row[], restoreRows: (rows: readonly Row[]) => void): void => {
    try {
      if (rows.length > 0) restoreRows(rows);
    } catch (error) {
      warnings.absorb(error, name, rows[0].line, `The ${name} section is not imported.`);
    }
  };
  restorePart('DRAWING', saved.drawing, (rows) => restoreDrawing(rt, rows));
  if (rt.output.hasArea)
    restorePart('OUTPUT', saved.output, (rows) => rt.output.area.append(readOutput(rows, agents.read)));
  restorePart('PLOTS', saved.plots, (rows) => {
    const plots = readPlots(rows);
    restorePlots(rt.plots, plots);
    for (const { name } of plots.plots) {
      if (!rt.plots.find(name)) warnings.add(`plot ${name}`, rows[0].line, `The plot "${name}" does not exist.`);
    }
  });
  if (saved.cutShortAt)
    warnings.add('PATCHES', saved.cutShortAt, 'The file ends before its last patch, so it may have been cut short.');
  if (saved.extensions.length > 0)
    warnings.add('EXTENSIONS', saved.extensions[0].line, "Extensions' data is not imported.");
}

/**
 * Replaces the world with a world file's. A fault in the file's structure is a runtime error, and changes nothing.
 * A value that does not suit this model is left out, with a warning in the Command Center.
 */
export function importWorld(rt: Runtime, path: string, text: string): void {
  let saved: SavedWorld;
  try {
    saved = readWorld(rt, text);
  } catch (error) {
    if (!(error instanceof ImportProblem || error instanceof ModelError)) throw error;
    fail(`import-world: ${path}: ${error.message}`);
  }
  const warnings = new Warnings();
  restore(rt, saved, warnings);
  for (const warning of warnings.lines) rt.output.print(`import-world: warning: ${path}: ${warning}\n`);
}
