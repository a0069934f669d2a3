import { command, reporter } from './signature.ts';
import { Type } from './types.ts';

export const INTERACTION_COMMANDS = {
  beep: command(),
  'clear-output': command(),
  'output-print': command([Type.Any]),
  'output-show': command([Type.Any]),
  'output-type': command([Type.Any]),
  'output-write': command([Type.Readable]),
  print: command([Type.Any]),
  show: command([Type.Any]),
  type: command([Type.Any]),
  'user-message': command([Type.Any]),
  write: command([Type.Readable]),
  __stdout: command([Type.Any], { aliases: ['__stderr'] }),
};

export const INTERACTION_REPORTERS = {
  'mouse-down?': reporter([], Type.Boolean),
  'mouse-inside?': reporter([], Type.Boolean),
  'mouse-xcor': reporter([], Type.Number),
  'mouse-ycor': reporter([], Type.Number),
  'user-directory': reporter([], Type.String | Type.Boolean),
  'user-file': reporter([], Type.String | Type.Boolean),
  'user-input': reporter([Type.Any, Type.String], Type.String, { repeat: 1, defaultCount: 1 }),
  'user-new-file': reporter([], Type.String | Type.Boolean),
  'user-one-of': reporter([Type.Any, Type.List], Type.Any),
  'user-yes-or-no?': reporter([Type.Any], Type.Boolean),
};
