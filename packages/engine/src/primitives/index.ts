import type { CommandName, ReporterName } from '@hubbub/lang';
import { agentSetReporters } from './agentsets.ts';
import { colorReporters } from './colors.ts';
import { controlCommands, controlReporters } from './control.ts';
import type { CommandImplementation, ReporterImplementation } from './define.ts';
import { drawingCommands } from './drawing.ts';
import { fileCommands, fileReporters } from './files.ts';
import { higherOrderReporters } from './higher-order.ts';
import { hubnetCommands, hubnetReporters } from './hubnet.ts';
import { hubnetPlotCommands } from './hubnet-plots.ts';
import { hubnetViewCommands } from './hubnet-views.ts';
import { interactionCommands, interactionReporters } from './interaction.ts';
import { layoutCommands } from './layouts.ts';
import { linkCommands, linkReporters } from './links.ts';
import { listReporters } from './lists.ts';
import { mathReporters } from './math.ts';
import { nowrapCommands, nowrapReporters } from './nowrap.ts';
import { plotExportCommands } from './plot-exports.ts';
import { plotCommands, plotReporters } from './plotting.ts';
import { queryReporters } from './queries.ts';
import { randomCommands, randomReporters } from './random.ts';
import { rankingReporters } from './rankings.ts';
import { reflectionReporters } from './reflection.ts';
import { spaceCommands, spaceReporters } from './space.ts';
import { statisticsReporters } from './statistics.ts';
import { systemCommands, systemReporters } from './system.ts';
import { turtleCommands, turtleReporters } from './turtles.ts';
import { worldCommands, worldReporters } from './world.ts';

export const COMMAND_IMPLEMENTATIONS: Readonly<Record<CommandName, CommandImplementation>> = {
  ...controlCommands,
  ...drawingCommands,
  ...fileCommands,
  ...hubnetPlotCommands,
  ...hubnetCommands,
  ...hubnetViewCommands,
  ...interactionCommands,
  ...layoutCommands,
  ...linkCommands,
  ...nowrapCommands,
  ...plotCommands,
  ...plotExportCommands,
  ...randomCommands,
  ...spaceCommands,
  ...systemCommands,
  ...turtleCommands,
  ...worldCommands,
};

const queries = {
  ...agentSetReporters,
  ...colorReporters,
  ...controlReporters,
  ...higherOrderReporters,
  ...linkReporters,
  ...listReporters,
  ...mathReporters,
  ...nowrapReporters,
  ...queryReporters,
  ...rankingReporters,
  ...reflectionReporters,
  ...spaceReporters,
  ...statisticsReporters,
  ...turtleReporters,
  ...worldReporters,
};

/** The reporters that change nothing, apart from those that `Effects` knows to draw or to run other code. */
export const QUERIES: ReadonlySet<string> = new Set(Object.keys(queries));

export const REPORTER_IMPLEMENTATIONS: Readonly<Record<ReporterName, ReporterImplementation>> = {
  ...queries,
  ...fileReporters,
  ...hubnetReporters,
  ...interactionReporters,
  ...plotReporters,
  ...systemReporters,
  ...randomReporters,
};
