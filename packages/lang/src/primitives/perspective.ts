import { BY_ANY_BUT_OBSERVER, BY_OBSERVER, BY_TURTLE, command, reporter } from './signature.ts';
import { Type } from './types.ts';

export const PERSPECTIVE_COMMANDS = {
  follow: command([Type.Turtle], BY_OBSERVER),
  'follow-me': command([], BY_TURTLE),
  inspect: command([Type.Agent]),
  'reset-perspective': command([], { aliases: ['rp'] }),
  ride: command([Type.Turtle], BY_OBSERVER),
  'ride-me': command([], BY_TURTLE),
  'stop-inspecting': command([Type.Agent]),
  'stop-inspecting-dead-agents': command(),
  watch: command([Type.Agent], BY_OBSERVER),
  'watch-me': command([], BY_ANY_BUT_OBSERVER),
};

export const PERSPECTIVE_REPORTERS = {
  subject: reporter([], Type.Agent),
};
