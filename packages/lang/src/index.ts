export { READERS } from './check/agents.ts';
export {
  type CheckedModel,
  CODE_SOURCE,
  type CompileOptions,
  compileModel,
  SYSTEM_DYNAMICS_SOURCE,
} from './compile.ts';
export { type Dialect, dialectOf } from './dialect.ts';
export type { ErrorCode } from './errors/catalogue.ts';
export { CompileError } from './errors/compile-error.ts';
export { MAX_LITERAL_DEPTH } from './limits.ts';
export type { AgentLiteral, LinkEnds } from './literals/agent-literal.ts';
export { javaDoubleText, numberText } from './literals/number-text.ts';
export { type LiteralBuilder, readLiteral, readLiteralAt } from './literals/read-literal.ts';
export { decodeBytes, decodeText } from './model/decode-text.ts';
export { ModelFileError } from './model/errors.ts';
export type { Diagram, Experiment, Figure, Model, Resource, ValueSet, Version } from './model/model.ts';
export { MAX_MODEL_BYTES, type ModelFile, readModel, readModelFile } from './model/read-model.ts';
export { locateInIncludedCode, upgradeIncludedCode } from './model/upgrade/upgrade.ts';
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
export { positionOf, textOf } from './program/span.ts';
export type { Atom } from './syntax/constants.ts';
