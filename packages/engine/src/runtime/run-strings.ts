import { Agents, CompileError, type Local } from '@hubbub/lang';
import type { Code, Compiled } from '../codegen/compiler.ts';
import type { Value } from '../values/value.ts';
import type { Actor } from '../world/agent.ts';
import { fail } from './errors.ts';
import type { Runtime } from './runtime.ts';

const CACHED_STRINGS = 1000;
const COMPILE_STEPS = 1000;

/** Compiles, and remembers, the strings that one `run` or `runresult` is given. They can read the locals around it. */
export class RunStrings {
  private readonly cache = new Map<number, Map<string, Compiled<Value>>>();
  /** The strings that the running job has been charged for. */
  private readonly charged = new Set<string>();
  private job = 0;

  constructor(
    private readonly rt: Runtime,
    private readonly reports: boolean,
    private readonly locals: readonly Local[],
  ) {}

  /** A function of `self`, `myself` and the values of the locals. */
  codeFor(text: string, self: Actor): Code<Value> {
    const known = this.cache.get(self.bit) ?? new Map<string, Compiled<Value>>();
    let compiled = known.get(text);
    this.charge(text);
    if (!compiled) {
      compiled = this.compile(text, self);
      if (known.size >= CACHED_STRINGS) known.delete(known.keys().next().value as string);
      this.cache.set(self.bit, known.set(text, compiled));
    }
    this.rt.compiler.sourceMaps.noteUse(compiled.map);
    if (--this.rt.budget < 0) this.rt.poll();
    return compiled.code;
  }

  /** Each job pays as if the cache were empty, so that it polls at the same points after a checkpoint is restored. */
  private charge(text: string): void {
    const { rt, charged } = this;
    if (this.job !== rt.jobCount || charged.size >= CACHED_STRINGS) charged.clear();
    this.job = rt.jobCount;
    if (charged.has(text)) return;
    charged.add(text);
    rt.spend(COMPILE_STEPS);
  }

  private compile(text: string, { kind }: Actor): Compiled<Value> {
    const { checked, compiler } = this.rt;
    const source = { name: this.reports ? 'runresult' : 'run', text };
    try {
      const procedure = this.reports
        ? checked.reporter(source, kind, this.locals)
        : checked.commands(source, kind, this.locals);
      return compiler.fragment(procedure, { agents: Agents[kind], resumable: false, topLevel: false });
    } catch (error) {
      if (error instanceof CompileError) fail(error.message);
      throw error;
    }
  }
}
