export { type Dialect, dialectOf } from './dialect.ts';
export type { Model, Version } from './model/model.ts';
export type { CommandName, ReporterName } from './primitives/index.ts';
export { COMMANDS, REPORTERS } from './primitives/index.ts';
export { inputType, type Signature } from './primitives/signature.ts';
export { Agents, describeAgents, describeType, Type, typeName } from './primitives/types.ts';
export type {
  AgentMask,
  AgentVariable,
  Argument,
  Breed,
  CommandBlock,
  Expression,
  Lambda,
  Local,
  LocalVariable,
  Pattern,
  PrimitiveUse,
  Procedure,
  ProcedureCall,
  Program,
  ReporterBlock,
  Source,
  Span,
  Statement,
} from './program/program.ts';
