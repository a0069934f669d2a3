import { csvCell, csvRow } from '../files/csv.ts';
import { exportHeader } from '../files/export-header.ts';
import type { Plot } from '../plots/plot.ts';
import { plotLines } from '../plots/plot-export.ts';
import { fail } from '../runtime/errors.ts';
import type { Runtime } from '../runtime/runtime.ts';
import { dump } from '../values/dump.ts';
import type { Commands } from './define.ts';

/** The interface's settings, and then the plots. */
function plotFile(rt: Runtime, kind: 'plot' | 'plots', plots: readonly Plot[]): string {
  const { program, variables, observer } = rt.world;
  const settings = program.interfaceGlobals.map((name) => dump(variables.observer.get(observer, name), true, true));
  const head = [
    ...exportHeader(rt, kind),
    csvCell('MODEL SETTINGS'),
    csvRow(program.interfaceGlobals),
    csvRow(settings),
    '',
  ];
  return `${[...head, ...plots.flatMap(plotLines)].join('\n')}\n`;
}

export const plotExportCommands = {
  'export-plot': (rt: Runtime, name: string, path: string) =>
    rt.files.export('export-plot', path, plotFile(rt, 'plot', [rt.plots.require(name)])),
  'export-all-plots': (rt: Runtime, path: string) => {
    if (rt.plots.all.length === 0) fail('there are no plots to export');
    rt.files.export('export-all-plots', path, plotFile(rt, 'plots', rt.plots.all));
  },
  'export-output': (rt: Runtime, path: string) => {
    if (path === '') fail("Can't export to empty pathname.");
    rt.files.export('export-output', path, rt.output.exported());
  },
} satisfies Commands;
