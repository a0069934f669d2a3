import {
  BY_ANY_BUT_OBSERVER,
  BY_TURTLE,
  BY_TURTLE_OR_PATCH,
  INPUT_RUNS_BLOCK,
  infix,
  Precedence,
  reporter,
} from './signature.ts';
import { Type } from './types.ts';

const ANY_COUNT = { repeat: 0, minCount: 0 };

export const AGENTSET_REPORTERS = {
  'all?': reporter([Type.AgentSet, Type.BooleanBlock], Type.Boolean, INPUT_RUNS_BLOCK),
  'any?': reporter([Type.AgentSet], Type.Boolean),
  'at-points': infix([Type.TurtleSet | Type.PatchSet, Type.List], Type.AgentSet, Precedence.Filter),
  count: reporter([Type.AgentSet], Type.Number),
  'in-cone': infix(
    [Type.TurtleSet | Type.PatchSet, Type.Number, Type.Number],
    Type.TurtleSet | Type.PatchSet,
    Precedence.Filter,
    BY_TURTLE,
  ),
  'in-radius': infix(
    [Type.TurtleSet | Type.PatchSet, Type.Number],
    Type.TurtleSet | Type.PatchSet,
    Precedence.Filter,
    BY_TURTLE_OR_PATCH,
  ),
  'is-agent?': reporter([Type.Any], Type.Boolean),
  'is-agentset?': reporter([Type.Any], Type.Boolean),
  'is-link-set?': reporter([Type.Any], Type.Boolean),
  'is-patch-set?': reporter([Type.Any], Type.Boolean),
  'is-turtle-set?': reporter([Type.Any], Type.Boolean),
  'link-set': reporter([Type.Link | Type.LinkSet | Type.Nobody | Type.List], Type.LinkSet, ANY_COUNT),
  'max-n-of': reporter([Type.Number, Type.AgentSet, Type.NumberBlock], Type.AgentSet, INPUT_RUNS_BLOCK),
  'max-one-of': reporter([Type.AgentSet, Type.NumberBlock], Type.Agent, INPUT_RUNS_BLOCK),
  'min-n-of': reporter([Type.Number, Type.AgentSet, Type.NumberBlock], Type.AgentSet, INPUT_RUNS_BLOCK),
  'min-one-of': reporter([Type.AgentSet, Type.NumberBlock], Type.Agent, INPUT_RUNS_BLOCK),
  myself: reporter([], Type.Agent, BY_ANY_BUT_OBSERVER),
  'n-of': reporter([Type.Number, Type.AgentSet | Type.List], Type.AgentSet | Type.List),
  of: infix([Type.ReporterBlock, Type.Agent | Type.AgentSet], Type.Any, Precedence.Of, {
    ...INPUT_RUNS_BLOCK,
    rightAssociative: true,
  }),
  'one-of': reporter([Type.AgentSet | Type.List], Type.Any),
  other: reporter([Type.AgentSet], Type.AgentSet),
  'patch-set': reporter([Type.Patch | Type.PatchSet | Type.Nobody | Type.List], Type.PatchSet, ANY_COUNT),
  self: reporter([], Type.Agent, BY_ANY_BUT_OBSERVER),
  'sort-on': reporter([Type.ReporterBlock, Type.AgentSet], Type.List, INPUT_RUNS_BLOCK),
  'turtle-set': reporter([Type.Turtle | Type.TurtleSet | Type.Nobody | Type.List], Type.TurtleSet, ANY_COUNT),
  'up-to-n-of': reporter([Type.Number, Type.AgentSet | Type.List], Type.AgentSet | Type.List),
  'who-are-not': infix([Type.AgentSet, Type.Agent | Type.AgentSet], Type.AgentSet, Precedence.Difference),
  with: infix([Type.AgentSet, Type.BooleanBlock], Type.AgentSet, Precedence.Filter, INPUT_RUNS_BLOCK),
  'with-max': infix([Type.AgentSet, Type.NumberBlock], Type.AgentSet, Precedence.Filter, INPUT_RUNS_BLOCK),
  'with-min': infix([Type.AgentSet, Type.NumberBlock], Type.AgentSet, Precedence.Filter, INPUT_RUNS_BLOCK),
};
