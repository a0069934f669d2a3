import { command, INPUT_RUNS_BLOCK, infix, Precedence, reporter } from './signature.ts';
import { Type } from './types.ts';

export const CONTROL_COMMANDS = {
  ask: command([Type.AgentSet | Type.Agent, Type.CommandBlock], INPUT_RUNS_BLOCK),
  'ask-concurrent': command([Type.AgentSet, Type.CommandBlock], INPUT_RUNS_BLOCK),
  carefully: command([Type.CommandBlock, Type.CommandBlock]),
  error: command([Type.Any]),
  every: command([Type.Number, Type.CommandBlock]),
  foreach: command([Type.List, Type.Command], { repeat: 0 }),
  if: command([Type.Boolean, Type.CommandBlock]),
  ifelse: command([Type.Boolean, Type.CommandBlock | Type.Boolean, Type.CommandBlock], {
    repeat: 1,
    minCount: 2,
    aliases: ['if-else'],
  }),
  loop: command([Type.CommandBlock]),
  repeat: command([Type.Number, Type.CommandBlock]),
  report: command([Type.Any]),
  run: command([Type.String | Type.Command, Type.Any], { repeat: 1, defaultCount: 1 }),
  stop: command(),
  wait: command([Type.Number]),
  while: command([Type.BooleanBlock, Type.CommandBlock]),
  'with-local-randomness': command([Type.CommandBlock]),
  'without-interruption': command([Type.CommandBlock]),
  __apply: command([Type.Command, Type.List]),
  __done: command(),
  __ignore: command([Type.Any]),
};

export const CONTROL_REPORTERS = {
  and: infix([Type.Boolean, Type.Boolean], Type.Boolean, Precedence.Logic),
  'error-message': reporter([], Type.String),
  'ifelse-value': reporter([Type.Boolean, Type.ReporterBlock, Type.ReporterBlock | Type.Boolean], Type.Any, {
    repeat: 2,
    minCount: 2,
    precedence: Precedence.Conditional,
  }),
  'is-anonymous-command?': reporter([Type.Any], Type.Boolean),
  'is-anonymous-reporter?': reporter([Type.Any], Type.Boolean),
  'is-boolean?': reporter([Type.Any], Type.Boolean),
  not: reporter([Type.Boolean], Type.Boolean),
  or: infix([Type.Boolean, Type.Boolean], Type.Boolean, Precedence.Logic),
  runresult: reporter([Type.String | Type.Reporter, Type.Any], Type.Any, {
    repeat: 1,
    defaultCount: 1,
    aliases: ['run-result'],
  }),
  xor: infix([Type.Boolean, Type.Boolean], Type.Boolean, Precedence.Logic),
  '__apply-result': reporter([Type.Reporter, Type.List], Type.Any),
  __block: reporter([Type.CodeBlock], Type.String),
  __boom: reporter([], Type.Any),
  '__check-syntax': reporter([Type.String], Type.String),
  __reference: reporter([Type.Reference], Type.List),
  __symbol: reporter([Type.Symbol], Type.String),
};
