export type { Model, Version } from './model/model.ts';
export type { CommandName, ReporterName } from './primitives/index.ts';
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
