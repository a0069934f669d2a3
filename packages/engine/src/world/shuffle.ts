import { Type } from '@hubbub/lang';
import type { Generator } from '../random/generator.ts';
import type { Agent } from './agent.ts';
import type { AgentSet } from './agent-set.ts';

const NONE: readonly Agent[] = [];

/**
 * Walks an agentset in NetLogo's random order. The shuffle is lazy and runs one agent ahead, so its draws interleave
 * with the agents' own. It permutes positions, not agents, and is reused, so a walk allocates nothing.
 */
export class Shuffle {
  private agents: readonly Agent[] = NONE;
  /** Positions in `agents`. Those from `drawn` on are still to be drawn. */
  private order = new Int32Array(16);
  count = 0;
  /** The next in the runtime's chain of spare walks. */
  spare: Shuffle | null = null;
  private drawn = 0;
  /** The position of the agent that `next` gives next, or -1 at the end. */
  private ahead = -1;
  /** A fixed set draws again at once on meeting a dead agent. A special set leaves that to its caller. */
  private skipsDead = false;

  constructor(private rng: Generator) {}

  start(set: AgentSet, rng: Generator): this {
    const agents = set.shuffleSource();
    const count = agents.length;
    if (this.order.length < count) this.order = new Int32Array(count + (count >> 2));
    const { order } = this;
    for (let i = 0; i < count; i++) order[i] = i;
    this.agents = agents;
    this.count = count;
    this.drawn = 0;
    this.rng = rng;
    this.skipsDead = set.type !== Type.PatchSet && set.name === undefined;
    this.ahead = this.draw();
    return this;
  }

  /** The next agent, which may have died since it was drawn, or null at the end. */
  next(): Agent | null {
    const { ahead } = this;
    if (ahead < 0) return null;
    this.ahead = this.draw();
    return this.agents[ahead];
  }

  private draw(): number {
    const { order, count } = this;
    for (let at = this.drawn; at < count; at++) {
      const chosen = at < count - 1 ? at + this.rng.index(count - at) : at;
      const position = order[chosen];
      order[chosen] = order[at];
      this.drawn = at + 1;
      if (!(this.skipsDead && this.agents[position].dead)) return position;
    }
    return -1;
  }
}

/** A set's living agents in the order of a `Shuffle`, for callers that make no draws of their own on the way. */
export function shuffled<A extends Agent>(set: AgentSet<A>, rng: Generator): A[] {
  const agents = set.shuffleSource().slice();
  for (let at = 0; at < agents.length - 1; at++) {
    const chosen = at + rng.index(agents.length - at);
    const agent = agents[chosen];
    agents[chosen] = agents[at];
    agents[at] = agent;
  }
  return agents.length === set.count ? agents : agents.filter((agent) => !agent.dead);
}
