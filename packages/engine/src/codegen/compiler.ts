import type { CommandBlock, Expression, Procedure, Program } from '@hubbub/lang';
import { COMMAND_IMPLEMENTATIONS, QUERIES, REPORTER_IMPLEMENTATIONS } from '../primitives/index.ts';
import type { Runtime } from '../runtime/runtime.ts';
import type { Value } from '../values/value.ts';
import type { Actor } from '../world/agent.ts';
import { Effects } from './effects.ts';
import { expression } from './expressions.ts';
import type { Js } from './js.ts';
import type { Optimization } from './optimizations.ts';
import { type ProcedureForm, procedureFunction } from './procedures.ts';
import type { Scope } from './scope.ts';
import { Script } from './script.ts';
import { type SourceMap, SourceMaps } from './source-map.ts';
import { block } from './statements.ts';

export type Code<Result> = (self: Actor, myself: Actor | null, ...inputs: Value[]) => Result;

export interface Compiled<Result> {
  readonly code: Code<Result>;
  readonly map: SourceMap;
}

/** Turns a checked program, and then any further code for it, into JavaScript functions bound to one runtime. */
export class Compiler {
  readonly commands = COMMAND_IMPLEMENTATIONS;
  readonly reporters = REPORTER_IMPLEMENTATIONS;
  readonly sourceMaps = new SourceMaps();
  readonly effects: Effects;
  private readonly loaded = new Map<Procedure, Code<unknown>>();

  constructor(
    readonly rt: Runtime,
    program: Program,
    private readonly disabled: readonly Optimization[],
  ) {
    this.effects = new Effects(program, QUERIES);
    const script = new Script(this);
    const procedures = [...program.procedures.values()];
    for (const procedure of procedures) script.procedureNames.set(procedure, `p${script.nextNumber()}`);
    for (const [procedure, name] of script.procedureNames) this.define(script, procedure, name, false);
    const { value, map } = script.load<Code<unknown>[]>(`[${[...script.procedureNames.values()].join(', ')}]`);
    this.sourceMaps.keep(map);
    for (const [index, procedure] of procedures.entries()) this.loaded.set(procedure, value[index]);
  }

  /** Compiles code that is not one of the program's procedures. */
  fragment<Result>(procedure: Procedure, form: ProcedureForm): Compiled<Result> {
    const script = new Script(this);
    const { value, map } = script.load<Code<Result>>(procedureFunction(script, procedure, 'fragment', form));
    return { code: value, map };
  }

  optimizes(name: Optimization): boolean {
    return !this.disabled.includes(name);
  }

  expression(scope: Scope, node: Expression): Js {
    return expression(scope, node);
  }

  block(scope: Scope, node: CommandBlock): string {
    return block(scope, node);
  }

  nameOf(script: Script, procedure: Procedure): string {
    return script.procedureNames.get(procedure) ?? script.link(this.loaded.get(procedure));
  }

  /** The generator form of a command procedure, which a script gets when it first needs it. */
  resumableNameOf(script: Script, procedure: Procedure): string {
    let name = script.resumableNames.get(procedure);
    if (name === undefined) {
      name = `r${script.nextNumber()}`;
      script.resumableNames.set(procedure, name);
      this.define(script, procedure, name, true);
    }
    return name;
  }

  private define(script: Script, procedure: Procedure, name: string, resumable: boolean): void {
    const form = { agents: procedure.body.agents, resumable, topLevel: false };
    script.define(`const ${name} = ${procedureFunction(script, procedure, name, form)};`);
  }
}
