import type { Actor, Agent } from '../world/agent.ts';
import type { AgentSet } from '../world/agent-set.ts';
import { shuffled } from '../world/shuffle.ts';
import { blame } from './faults.ts';
import type { Runtime } from './runtime.ts';

/** One agent's progress through some code. It yields at the end of each turn, or yields a job to wait for. */
export type Progress = Generator<Crowd | undefined, unknown, undefined>;

interface Member {
  readonly agent: Agent;
  readonly progress: Progress;
  awaiting?: Crowd;
  finished: boolean;
}

/** Agents that take turns through the same code, as in `ask-concurrent`. */
export class Crowd {
  finished = false;
  private members: Member[] | undefined;
  private timers: Runtime['timers'] = null;

  constructor(
    private readonly agents: AgentSet,
    private readonly start: (agent: Agent) => Progress,
  ) {}

  /** Lets an agent that was made later take part. */
  admit(agent: Agent): void {
    this.members?.push(this.memberFor(agent));
  }

  /** Gives every member one turn. A crowd notices that it has finished one round after its last member does. */
  round(rt: Runtime, spawn: (crowd: Crowd) => void): void {
    this.members ??= shuffled(this.agents, rt.rng).map((agent) => this.memberFor(agent));
    this.members = this.members.filter((member) => !member.finished);
    this.finished = this.members.length === 0;
    const outerTimers = rt.timers;
    rt.timers = this.timers;
    let running: Actor | undefined;
    try {
      for (const member of this.members.slice()) {
        if (--rt.budget < 0) rt.poll();
        if (member.awaiting?.finished === false) continue;
        running = member.agent;
        const turn = member.agent.dead ? undefined : member.progress.next();
        member.finished = turn?.done ?? true;
        member.awaiting = turn?.done ? undefined : turn?.value;
        if (member.awaiting) spawn(member.awaiting);
      }
    } catch (error) {
      throw blame(error, running);
    } finally {
      this.timers = rt.timers;
      rt.timers = outerTimers;
    }
  }

  private memberFor(agent: Agent): Member {
    return { agent, progress: this.start(agent), finished: false };
  }
}

/** A crowd, and the crowds that its members start. */
export class Turns {
  private crowds: Crowd[];

  constructor(readonly root: Crowd) {
    this.crowds = [root];
  }

  round(rt: Runtime): void {
    // The loop also reaches the crowds that are added while it runs.
    for (const crowd of this.crowds) crowd.round(rt, (child) => this.crowds.push(child));
    this.crowds = this.crowds.filter((crowd) => !crowd.finished || crowd === this.root);
  }
}

export function runCrowd(rt: Runtime, crowd: Crowd): void {
  const turns = new Turns(crowd);
  while (!crowd.finished) turns.round(rt);
}
