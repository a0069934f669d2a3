import { AGENTSET_REPORTERS } from './agentsets.ts';
import { COLOR_REPORTERS } from './colors.ts';
import { CONTROL_COMMANDS, CONTROL_REPORTERS } from './control.ts';
import { FILE_COMMANDS, FILE_REPORTERS } from './files.ts';
import { HUBNET_COMMANDS, HUBNET_REPORTERS } from './hubnet.ts';
import { INTERACTION_COMMANDS, INTERACTION_REPORTERS } from './interaction.ts';
import { LINK_COMMANDS, LINK_REPORTERS } from './links.ts';
import { LIST_REPORTERS } from './lists.ts';
import { MATH_COMMANDS, MATH_REPORTERS } from './math.ts';
import { NOWRAP_COMMANDS, NOWRAP_REPORTERS } from './nowrap.ts';
import { PATCH_COMMANDS, PATCH_REPORTERS } from './patches.ts';
import { PERSPECTIVE_COMMANDS, PERSPECTIVE_REPORTERS } from './perspective.ts';
import { PLOT_COMMANDS, PLOT_REPORTERS } from './plotting.ts';
import type { Signature } from './signature.ts';
import { STRING_REPORTERS } from './strings.ts';
import { SYSTEM_COMMANDS, SYSTEM_REPORTERS } from './system.ts';
import { TURTLE_COMMANDS, TURTLE_REPORTERS } from './turtles.ts';
import { WORLD_COMMANDS, WORLD_REPORTERS } from './world.ts';

const commands = {
  ...CONTROL_COMMANDS,
  ...FILE_COMMANDS,
  ...HUBNET_COMMANDS,
  ...INTERACTION_COMMANDS,
  ...LINK_COMMANDS,
  ...MATH_COMMANDS,
  ...NOWRAP_COMMANDS,
  ...PATCH_COMMANDS,
  ...PERSPECTIVE_COMMANDS,
  ...PLOT_COMMANDS,
  ...SYSTEM_COMMANDS,
  ...TURTLE_COMMANDS,
  ...WORLD_COMMANDS,
};

const reporters = {
  ...AGENTSET_REPORTERS,
  ...COLOR_REPORTERS,
  ...CONTROL_REPORTERS,
  ...FILE_REPORTERS,
  ...HUBNET_REPORTERS,
  ...INTERACTION_REPORTERS,
  ...LINK_REPORTERS,
  ...LIST_REPORTERS,
  ...MATH_REPORTERS,
  ...NOWRAP_REPORTERS,
  ...PATCH_REPORTERS,
  ...PERSPECTIVE_REPORTERS,
  ...PLOT_REPORTERS,
  ...STRING_REPORTERS,
  ...SYSTEM_REPORTERS,
  ...TURTLE_REPORTERS,
  ...WORLD_REPORTERS,
};

/** Long names only. `let`, `set` and named constants are part of the language, not primitives. */
export type CommandName = keyof typeof commands;
export type ReporterName = keyof typeof reporters;

export const COMMANDS: Readonly<Record<CommandName, Signature>> = commands;
export const REPORTERS: Readonly<Record<ReporterName, Signature>> = reporters;
