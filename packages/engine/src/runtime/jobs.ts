import { Agents, type Procedure } from '@hubbub/lang';
import type { AgentKind } from '@hubbub/protocol';
import type { Compiled } from '../codegen/compiler.ts';
import type { Generator } from '../random/generator.ts';
import type { Value } from '../values/value.ts';
import type { Actor, Agent } from '../world/agent.ts';
import type { AgentSet } from '../world/agent-set.ts';
import type { Runtime } from './runtime.ts';
import { Call, Crowd, type Progress, runCrowd, Turns } from './turns.ts';

/** When each `every` last ran for each agent, by its place in the code. */
export type EveryTimes = Map<string, Map<Actor, number>>;

/** A forever button that is down. `every` remembers its last run for as long as this lasts. */
export interface ForeverJob {
  /** Runs one iteration. False means that the code stopped, so the button comes up. */
  step(): boolean;
  /** All that an observer's button keeps between iterations. Other buttons have agents in mid-turn, and lack this. */
  readonly timers?: EveryTimes;
}

/** A widget's code, or a Command Center entry. Running it throws `ModelError` or `Halt`. */
export class CompiledCommands {
  private readonly compiled: Compiled<unknown>;

  constructor(
    private readonly rt: Runtime,
    procedure: Procedure,
    private readonly kind: AgentKind,
  ) {
    this.compiled = rt.compiler.fragment(procedure, {
      agents: Agents[kind],
      resumable: kind !== 'observer',
      topLevel: true,
    });
  }

  /** Runs it once, as the observer or with every agent of its kind taking turns. True means that it ran `stop`. */
  run(rng: Generator = this.rt.mainRng): boolean {
    const { rt, compiled, kind } = this;
    return rt.asJob(compiled.map, rng, () => {
      if (kind === 'observer') return compiled.code(rt.world.observer, null) === true;
      runCrowd(rt, new Crowd(this.agents(), (agent) => compiled.code(agent, null) as Progress));
      return false;
    });
  }

  start(timers: EveryTimes = new Map()): ForeverJob {
    return this.kind === 'observer' ? this.startObserver(timers) : this.startAgents();
  }

  private agents(): AgentSet {
    const { world } = this.rt;
    return this.kind === 'turtle' ? world.turtles : this.kind === 'patch' ? world.patches : world.links;
  }

  private startObserver(timers: EveryTimes): ForeverJob {
    const { rt, compiled } = this;
    const iterate = (): boolean => {
      rt.timers = timers;
      return compiled.code(rt.world.observer, null) !== true;
    };
    return { timers, step: () => rt.asJob(compiled.map, rt.mainRng, iterate) };
  }

  /** Each agent loops through the code at its own pace. An iteration lasts until one of them has come round. */
  private startAgents(): ForeverJob {
    const { rt, compiled } = this;
    let cameRound = false;
    function* loop(agent: Agent): Progress {
      while ((yield new Call(null, compiled.code(agent, null) as Progress)) !== true) {
        cameRound = true;
        yield;
      }
      return true;
    }
    const turns = new Turns(new Crowd(this.agents(), loop));
    let enrolled: Set<Agent> | undefined;
    const iterate = (): boolean => {
      const present = this.agents().living();
      if (enrolled) for (const agent of present) if (!enrolled.has(agent)) turns.root.admit(agent);
      enrolled = new Set(present);
      cameRound = false;
      do turns.round(rt);
      while (!cameRound && !turns.root.finished);
      return (
        !turns.root.finished ||
        this.agents()
          .living()
          .some((agent) => !enrolled?.has(agent))
      );
    };
    return { step: () => rt.asJob(compiled.map, rt.mainRng, iterate) };
  }
}

/** A monitor's code, or any other reporter from outside the Code tab. Running it throws `ModelError` or `Halt`. */
export class CompiledReporter {
  private readonly compiled: Compiled<Value>;

  constructor(
    private readonly rt: Runtime,
    procedure: Procedure,
    kind: AgentKind,
  ) {
    this.compiled = rt.compiler.fragment(procedure, { agents: Agents[kind], resumable: false, topLevel: true });
  }

  /** `agent` must be of the kind that it was compiled for. */
  run(rng: Generator = this.rt.mainRng, agent: Actor = this.rt.world.observer): Value {
    return this.rt.asJob(this.compiled.map, rng, () => this.compiled.code(agent, null));
  }
}
