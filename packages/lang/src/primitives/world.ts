import { BY_OBSERVER, command, reporter } from './signature.ts';
import { Type } from './types.ts';

export const WORLD_COMMANDS = {
  'clear-all': command([], { ...BY_OBSERVER, aliases: ['ca'] }),
  'clear-drawing': command([], { ...BY_OBSERVER, aliases: ['cd'] }),
  'clear-globals': command([], BY_OBSERVER),
  'clear-links': command([], BY_OBSERVER),
  'clear-patches': command([], { ...BY_OBSERVER, aliases: ['cp'] }),
  'clear-ticks': command([], BY_OBSERVER),
  'clear-turtles': command([], { ...BY_OBSERVER, aliases: ['ct'] }),
  display: command(),
  'no-display': command(),
  'reset-ticks': command([], BY_OBSERVER),
  'resize-world': command([Type.Number, Type.Number, Type.Number, Type.Number], BY_OBSERVER),
  'set-patch-size': command([Type.Number], BY_OBSERVER),
  'set-topology': command([Type.Boolean, Type.Boolean], { aliases: ['__change-topology'] }),
  tick: command([], BY_OBSERVER),
  'tick-advance': command([Type.Number], BY_OBSERVER),
  '__clear-all-and-reset-ticks': command([], BY_OBSERVER),
};

export const WORLD_REPORTERS = {
  'max-pxcor': reporter([], Type.Number),
  'max-pycor': reporter([], Type.Number),
  'min-pxcor': reporter([], Type.Number),
  'min-pycor': reporter([], Type.Number),
  'patch-size': reporter([], Type.Number),
  ticks: reporter([], Type.Number),
  'world-height': reporter([], Type.Number),
  'world-width': reporter([], Type.Number),
};
