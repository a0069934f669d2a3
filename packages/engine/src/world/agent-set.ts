import { Type } from '@hubbub/lang';
import type { Agent } from './agent.ts';

/** Counts deaths, in any world, so that a set can tell at a glance that none of its members has died. */
const mortality = { deaths: 0 };

export function noteDeath(): void {
  mortality.deaths++;
}

/** Up to this size, scanning for a member is quicker than hashing. */
const SCAN_LIMIT = 24;

/** A fixed set of agents, in the order that they were found, from which the dead drop out. */
export class AgentSet<A extends Agent = Agent> {
  /** "turtles", "patches", "links" or a breed's name, for those special sets. */
  declare readonly name: string | undefined;
  private survivors: readonly A[];
  private deathsSeen: number;
  private lookup: Set<A> | number = 0;

  constructor(
    /** `Type.TurtleSet`, `Type.PatchSet` or `Type.LinkSet`. */
    readonly type: number,
    /** Distinct, living agents. Those that die stay here, because they still cost a shuffle its draws. */
    protected members: readonly A[],
  ) {
    this.survivors = members;
    this.deathsSeen = mortality.deaths;
  }

  /** For members of which some may be dead already. */
  static withAnyDead<A extends Agent>(type: number, members: readonly A[]): AgentSet<A> {
    const set = new AgentSet(type, members);
    set.dropDead();
    return set;
  }

  get kind(): Agent['kind'] {
    return this.type === Type.TurtleSet ? 'turtle' : this.type === Type.PatchSet ? 'patch' : 'link';
  }

  get count(): number {
    return this.living().length;
  }

  /** The living members in order. The array's present entries never change, but a breed's array may grow. */
  living(): readonly A[] {
    if (this.deathsSeen !== mortality.deaths) this.dropDead();
    return this.survivors;
  }

  /** What a shuffle draws from. */
  shuffleSource(): readonly A[] {
    return this.members;
  }

  has(agent: Agent): boolean {
    if (agent.dead) return false;
    if (typeof this.lookup !== 'number') return this.lookup.has(agent as A);
    if (this.members.length > SCAN_LIMIT && ++this.lookup > 8) this.lookup = new Set(this.members);
    return this.members.includes(agent as A);
  }

  private dropDead(): void {
    this.deathsSeen = mortality.deaths;
    if (this.type !== Type.PatchSet && this.survivors.some(isDead)) this.survivors = this.survivors.filter(isAlive);
  }
}

const isDead = (agent: Agent): boolean => agent.dead;
const isAlive = (agent: Agent): boolean => !agent.dead;
