import { command, reporter } from './signature.ts';
import { Type } from './types.ts';

export const SYSTEM_COMMANDS = {
  'reset-timer': command(),
};

export const SYSTEM_REPORTERS = {
  'behaviorspace-experiment-name': reporter([], Type.String),
  'behaviorspace-run-number': reporter([], Type.Number),
  'date-and-time': reporter([], Type.String),
  'netlogo-applet?': reporter([], Type.Boolean),
  'netlogo-version': reporter([], Type.String),
  'netlogo-web?': reporter([], Type.Boolean),
  timer: reporter([], Type.Number),
  '__nano-time': reporter([], Type.Number),
};
