import { BY_LINK, BY_TURTLE, BY_TURTLE_OR_LINK, command, reporter } from './signature.ts';
import { Agents, Type } from './types.ts';

const MAKES_LINKS = { ...BY_TURTLE, blockAgents: Agents.link, optionalBlock: true };

export const LINK_COMMANDS = {
  'create-link-from': command([Type.Turtle, Type.CommandBlock], MAKES_LINKS),
  'create-link-to': command([Type.Turtle, Type.CommandBlock], MAKES_LINKS),
  'create-link-with': command([Type.Turtle, Type.CommandBlock], MAKES_LINKS),
  'create-links-from': command([Type.TurtleSet, Type.CommandBlock], MAKES_LINKS),
  'create-links-to': command([Type.TurtleSet, Type.CommandBlock], MAKES_LINKS),
  'create-links-with': command([Type.TurtleSet, Type.CommandBlock], MAKES_LINKS),
  'hide-link': command([], BY_LINK),
  'layout-circle': command([Type.TurtleSet | Type.List, Type.Number]),
  'layout-radial': command([Type.TurtleSet, Type.LinkSet, Type.Turtle]),
  'layout-spring': command([Type.TurtleSet, Type.LinkSet, Type.Number, Type.Number, Type.Number]),
  'layout-tutte': command([Type.TurtleSet, Type.LinkSet, Type.Number]),
  'show-link': command([], BY_LINK),
  tie: command([], BY_LINK),
  untie: command([], BY_LINK),
};

export const LINK_REPORTERS = {
  'both-ends': reporter([], Type.AgentSet, BY_LINK),
  'in-link-from': reporter([Type.Agent], Type.Agent, BY_TURTLE),
  'in-link-neighbor?': reporter([Type.Agent], Type.Boolean, BY_TURTLE),
  'in-link-neighbors': reporter([], Type.AgentSet, BY_TURTLE),
  'is-directed-link?': reporter([Type.Any], Type.Boolean),
  'is-link?': reporter([Type.Any], Type.Boolean),
  'is-undirected-link?': reporter([Type.Any], Type.Boolean),
  link: reporter([Type.Number, Type.Number], Type.Link | Type.Nobody),
  'link-heading': reporter([], Type.Number, BY_LINK),
  'link-length': reporter([], Type.Number, BY_LINK),
  'link-neighbor?': reporter([Type.Agent], Type.Boolean, BY_TURTLE),
  'link-neighbors': reporter([], Type.AgentSet, BY_TURTLE),
  'link-shapes': reporter([], Type.List),
  'link-with': reporter([Type.Agent], Type.Link, BY_TURTLE),
  links: reporter([], Type.LinkSet),
  'my-in-links': reporter([], Type.LinkSet, BY_TURTLE),
  'my-links': reporter([], Type.LinkSet, BY_TURTLE),
  'my-out-links': reporter([], Type.LinkSet, BY_TURTLE),
  'no-links': reporter([], Type.LinkSet),
  'other-end': reporter([], Type.Agent, BY_TURTLE_OR_LINK),
  'out-link-neighbor?': reporter([Type.Agent], Type.Boolean, BY_TURTLE),
  'out-link-neighbors': reporter([], Type.AgentSet, BY_TURTLE),
  'out-link-to': reporter([Type.Agent], Type.Agent, BY_TURTLE),
};
