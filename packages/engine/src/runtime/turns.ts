import type { Agent } from '../world/agent.ts';
import type { AgentSet } from '../world/agent-set.ts';
import { shuffled } from '../world/shuffle.ts';
import { type CallFrame, fail, ModelError } from './errors.ts';
import { blame, TOO_DEEP } from './faults.ts';
import type { Runtime } from './runtime.ts';

/** One agent's progress through a procedure. It yields at the end of each turn, or yields something to wait for. */
export type Progress = Generator<Call | Crowd | undefined, unknown, unknown>;

/** The call of a procedure in resumable code. These form the agent's stack, so a turn resumes only the innermost. */
export class Call {
  caller: Call | null = null;
  depth = 0;

  constructor(
    /** Where the call was made. */
    readonly site: CallFrame | null,
    readonly progress: Progress,
  ) {}
}

const MAX_DEPTH = 200_000;
const FRAMES_SHOWN = 50;

class Member {
  /** Null once it has finished. */
  running: Call | null;
  awaiting: Crowd | null = null;

  constructor(
    readonly agent: Agent,
    progress: Progress,
  ) {
    this.running = new Call(null, progress);
  }

  /** Returns the crowd that it has started, if any. */
  takeTurn(): Crowd | null {
    let returned: unknown;
    for (let call = this.running; call !== null; call = this.running) {
      const { done, value } = call.progress.next(returned);
      if (done) {
        returned = value;
        this.running = call.caller;
      } else if (value === undefined) {
        return null;
      } else if (value instanceof Call) {
        value.caller = call;
        value.depth = call.depth + 1;
        if (value.depth > MAX_DEPTH) fail(TOO_DEEP);
        this.running = value;
      } else {
        return value;
      }
    }
    return null;
  }

  callers(): CallFrame[] {
    const frames: CallFrame[] = [];
    for (let call = this.running; call?.site && frames.length < FRAMES_SHOWN; call = call.caller)
      frames.push(call.site);
    return frames;
  }
}

/** Agents that take turns through the same code, as in `ask-concurrent`. */
export class Crowd {
  finished = false;
  private members: Member[] | undefined;
  private someFinished = false;
  private timers: Runtime['timers'] = null;

  constructor(
    private readonly agents: AgentSet,
    private readonly start: (agent: Agent) => Progress,
  ) {}

  /** Lets an agent that was made later take part. */
  admit(agent: Agent): void {
    this.members?.push(new Member(agent, this.start(agent)));
  }

  /** Gives every member one turn. A crowd notices that it has finished one round after its last member does. */
  round(rt: Runtime, spawned: Crowd[]): void {
    this.members ??= shuffled(this.agents, rt.rng).map((agent) => new Member(agent, this.start(agent)));
    if (this.someFinished) this.members = this.members.filter((member) => member.running !== null);
    const { members } = this;
    this.someFinished = false;
    this.finished = members.length === 0;
    rt.spend(members.length);
    const outerTimers = rt.timers;
    rt.timers = this.timers;
    let at = 0;
    try {
      for (; at < members.length; at++) {
        const member = members[at];
        if (member.awaiting?.finished === false) continue;
        if (member.agent.dead) member.running = null;
        member.awaiting = member.takeTurn();
        if (member.awaiting !== null) spawned.push(member.awaiting);
        if (member.running === null) this.someFinished = true;
      }
    } catch (error) {
      if (error instanceof ModelError) error.callStack = [...error.callStack, ...members[at].callers()];
      throw blame(error, members[at].agent);
    } finally {
      this.timers = rt.timers;
      rt.timers = outerTimers;
    }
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
    for (const crowd of this.crowds) crowd.round(rt, this.crowds);
    if (this.crowds.length > 1) this.crowds = this.crowds.filter((crowd) => !crowd.finished || crowd === this.root);
  }
}

export function runCrowd(rt: Runtime, crowd: Crowd): void {
  const turns = new Turns(crowd);
  while (!crowd.finished) turns.round(rt);
}
