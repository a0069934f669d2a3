export { type Dialect, dialectOf } from './dialect.ts';
export { decodeBytes, decodeText } from './model/decode-text.ts';
export { ModelFileError } from './model/errors.ts';
export type { Diagram, Experiment, Figure, Model, Resource, ValueSet, Version } from './model/model.ts';
export { MAX_MODEL_BYTES, type ModelFile, readModel, readModelFile } from './model/read-model.ts';
export { upgradeIncludedCode } from './model/upgrade/upgrade.ts';
export { desktopCaveats, type ModelFormat, writeModel } from './model/write-model.ts';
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
