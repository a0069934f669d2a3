import { BY_OBSERVER, BY_TURTLE, BY_TURTLE_OR_LINK, BY_TURTLE_OR_PATCH, command, reporter } from './signature.ts';
import { Agents, Type } from './types.ts';

const MAKES_TURTLES = { blockAgents: Agents.turtle, optionalBlock: true };

export const TURTLE_COMMANDS = {
  back: command([Type.Number], { ...BY_TURTLE, aliases: ['bk'] }),
  'create-ordered-turtles': command([Type.Number, Type.CommandBlock], {
    ...BY_OBSERVER,
    ...MAKES_TURTLES,
    aliases: ['cro'],
  }),
  'create-turtles': command([Type.Number, Type.CommandBlock], { ...BY_OBSERVER, ...MAKES_TURTLES, aliases: ['crt'] }),
  die: command([], BY_TURTLE_OR_LINK),
  downhill: command([Type.Reference], BY_TURTLE),
  downhill4: command([Type.Reference], BY_TURTLE),
  face: command([Type.Turtle | Type.Patch], BY_TURTLE),
  facexy: command([Type.Number, Type.Number], BY_TURTLE),
  forward: command([Type.Number], { ...BY_TURTLE, aliases: ['fd'] }),
  hatch: command([Type.Number, Type.CommandBlock], { ...BY_TURTLE, ...MAKES_TURTLES }),
  'hide-turtle': command([], { ...BY_TURTLE, aliases: ['ht'] }),
  home: command([], BY_TURTLE),
  jump: command([Type.Number], BY_TURTLE),
  left: command([Type.Number], { ...BY_TURTLE, aliases: ['lt'] }),
  'move-to': command([Type.Turtle | Type.Patch], BY_TURTLE),
  'pen-down': command([], { ...BY_TURTLE, aliases: ['pd', 'pendown'] }),
  'pen-erase': command([], { ...BY_TURTLE, aliases: ['pe'] }),
  'pen-up': command([], { ...BY_TURTLE, aliases: ['pu', 'penup'] }),
  right: command([Type.Number], { ...BY_TURTLE, aliases: ['rt'] }),
  'set-default-shape': command([Type.TurtleSet | Type.LinkSet, Type.String], BY_OBSERVER),
  setxy: command([Type.Number, Type.Number], BY_TURTLE),
  'show-turtle': command([], { ...BY_TURTLE, aliases: ['st'] }),
  sprout: command([Type.Number, Type.CommandBlock], { agents: Agents.patch, ...MAKES_TURTLES }),
  stamp: command([], BY_TURTLE_OR_LINK),
  'stamp-erase': command([], BY_TURTLE_OR_LINK),
  uphill: command([Type.Reference], BY_TURTLE),
  uphill4: command([Type.Reference], BY_TURTLE),
  '__set-line-thickness': command([Type.Number], BY_TURTLE),
};

export const TURTLE_REPORTERS = {
  'can-move?': reporter([Type.Number], Type.Boolean, BY_TURTLE),
  distance: reporter([Type.Turtle | Type.Patch], Type.Number, BY_TURTLE_OR_PATCH),
  distancexy: reporter([Type.Number, Type.Number], Type.Number, BY_TURTLE_OR_PATCH),
  dx: reporter([], Type.Number, BY_TURTLE),
  dy: reporter([], Type.Number, BY_TURTLE),
  'is-turtle?': reporter([Type.Any], Type.Boolean),
  'no-turtles': reporter([], Type.TurtleSet),
  'random-xcor': reporter([], Type.Number),
  'random-ycor': reporter([], Type.Number),
  shapes: reporter([], Type.List),
  towards: reporter([Type.Turtle | Type.Patch], Type.Number, BY_TURTLE_OR_PATCH),
  towardsxy: reporter([Type.Number, Type.Number], Type.Number, BY_TURTLE_OR_PATCH),
  turtle: reporter([Type.Number], Type.Turtle | Type.Nobody),
  turtles: reporter([], Type.TurtleSet),
  'turtles-at': reporter([Type.Number, Type.Number], Type.TurtleSet, BY_TURTLE_OR_PATCH),
  'turtles-here': reporter([], Type.TurtleSet, BY_TURTLE_OR_PATCH),
  'turtles-on': reporter([Type.Turtle | Type.Patch | Type.TurtleSet | Type.PatchSet], Type.TurtleSet),
};
