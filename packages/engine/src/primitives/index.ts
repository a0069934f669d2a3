import type { CommandName, ReporterName } from '@hubbub/lang';
import type { CommandImplementation, ReporterImplementation } from './define.ts';

export const COMMAND_IMPLEMENTATIONS: Readonly<Record<CommandName, CommandImplementation>> = {};

export const REPORTER_IMPLEMENTATIONS: Readonly<Record<ReporterName, ReporterImplementation>> = {};
