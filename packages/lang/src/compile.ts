import type { AgentKind } from '@hubbub/protocol';
import { declareNames } from './bind/declare.ts';
import { bindProcedures, bindSnippet } from './bind/procedures.ts';
import { Symbols } from './bind/symbols.ts';
import { inferAgents } from './check/agents.ts';
import { checkControlFlow } from './check/control-flow.ts';
import { type Dialect, dialectOf } from './dialect.ts';
import type { Model } from './model/model.ts';
import { upgradeIncludedCode } from './model/upgrade/upgrade.ts';
import { Agents } from './primitives/types.ts';
import type { AgentMask, Local, Procedure, Program, Source } from './program/program.ts';
import { type IncludeReader, parseWithIncludes } from './syntax/includes.ts';
import { parseBody } from './syntax/parse.ts';

export interface CompileOptions {
  readonly readInclude?: IncludeReader;
}

/** A compiled model, which can go on to compile code from widgets, the Command Center, `run` and `runresult`. */
export interface CheckedModel {
  readonly program: Program;
  readonly dialect: Dialect;
  /** Compiles commands for one kind of agent. `locals` become the procedure's inputs. Throws `CompileError`. */
  commands(source: Source, agent: AgentKind, locals?: readonly Local[]): Procedure;
  /** The same for a reporter. The procedure's body is one `report` statement. */
  reporter(source: Source, agent: AgentKind, locals?: readonly Local[]): Procedure;
}

/** The names of a model's own sources, as spans give them. An included file goes by its path. */
export const CODE_SOURCE = 'Code';
export const SYSTEM_DYNAMICS_SOURCE = 'System Dynamics';

function check(procedures: readonly Procedure[], agents: AgentMask): void {
  procedures.forEach(checkControlFlow);
  inferAgents(procedures, agents);
}

/** Compiles a model's code, but not its widgets'. Throws `CompileError`. */
export function compileModel(model: Model, options: CompileOptions = {}): CheckedModel {
  const dialect = dialectOf(model.version);
  const symbols = new Symbols(model.version, dialect);
  const sources = [{ name: CODE_SOURCE, text: model.code }];
  if (model.systemDynamicsCode) sources.push({ name: SYSTEM_DYNAMICS_SOURCE, text: model.systemDynamicsCode });

  const files = parseWithIncludes(sources, (path) => {
    const text = options.readInclude?.(path);
    return text === undefined ? undefined : upgradeIncludedCode(model, text);
  });
  const names = declareNames(files, model.widgets, symbols);
  const procedures = bindProcedures(
    files.flatMap((file) => file.procedures),
    symbols,
  );
  check(procedures, Agents.all);

  const snippet = (reports: boolean, source: Source, agent: AgentKind, locals: readonly Local[] = []): Procedure => {
    const procedure = bindSnippet(parseBody(source), reports, locals, symbols);
    check([procedure], Agents[agent]);
    return procedure;
  };
  return {
    program: { ...names, procedures: new Map(procedures.map((procedure) => [procedure.name, procedure])) },
    dialect,
    commands: (source, agent, locals) => snippet(false, source, agent, locals),
    reporter: (source, agent, locals) => snippet(true, source, agent, locals),
  };
}
