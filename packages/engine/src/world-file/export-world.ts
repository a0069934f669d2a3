import { csvCell, csvRow } from '../files/csv.ts';
import { exportHeader } from '../files/export-header.ts';
import { plotsSection } from '../plots/plot-export.ts';
import type { Runtime } from '../runtime/runtime.ts';
import { dump } from '../values/dump.ts';
import type { Value } from '../values/value.ts';
import type { Agent } from '../world/agent.ts';
import type { AgentSet } from '../world/agent-set.ts';
import type { World } from '../world/world.ts';
import { columnName, columnsOf, holds, PERSPECTIVES, WORLD_COLUMNS } from './columns.ts';
import { drawingLines } from './drawing-section.ts';
import { outputLines } from './output-section.ts';

const valueCell = (value: Value): string => csvCell(dump(value, true, true));

/** The desktop sorts the names in upper case, which puts `_` and `^` after the letters. */
const byName = (a: string, b: string): number => (a.toUpperCase() < b.toUpperCase() ? -1 : 1);

function globalLines(world: World): string[] {
  const { topology, perspective, program, links } = world;
  const names = [...program.interfaceGlobals, ...program.globals].sort(byName);
  const values: Value[] = [
    topology.minPxcor,
    topology.maxPxcor,
    topology.minPycor,
    topology.maxPycor,
    PERSPECTIVES.indexOf(perspective?.mode ?? 'observe'),
    perspective?.subject ?? null,
    world.nextWho,
    links.directed === undefined ? 'NEITHER' : links.directed ? 'DIRECTED' : 'UNDIRECTED',
    world.ticks ?? -1,
    ...names.map((name) => world.variables.observer.get(world.observer, name)),
  ];
  return [csvRow([...WORLD_COLUMNS, ...names.map(columnName)]), values.map(valueCell).join(',')];
}

function agentLines(world: World, agents: AgentSet): string[] {
  const columns = columnsOf(world, agents.kind);
  const rowOf = (agent: Agent): string => {
    const fields = agent as unknown as Record<string, Value>;
    return columns.map((column) => (holds(agent, column) ? valueCell(fields[column.field]) : '')).join(',');
  };
  return [csvRow(columns.map(({ name }) => columnName(name)))].concat(agents.living().map(rowOf));
}

const section = (name: string, lines: string[]): string[] => [csvCell(name)].concat(lines);

/** The text of a world file, in NetLogo 7.0's layout. */
export function exportWorld(rt: Runtime): string {
  const { world, output } = rt;
  const parts = [
    exportHeader(rt, 'world'),
    section('RANDOM STATE', [csvCell(rt.mainRng.save()), '']),
    section('GLOBALS', [...globalLines(world), '']),
    ...[world.turtles, world.patches, world.links].map((agents) =>
      section(agents.name.toUpperCase(), agentLines(world, agents).concat('')),
    ),
    [...drawingLines(rt), ''],
    output.hasArea ? section('OUTPUT', outputLines(output.area.text)) : [],
    section('PLOTS', plotsSection(rt.plots)),
    section('EXTENSIONS', ['', '']),
  ];
  return parts.flat().join('\n');
}
