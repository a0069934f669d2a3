import { type Breed as BreedDeclaration, Type } from '@hubbub/lang';
import { type Agent, compareAgents } from './agent.ts';
import { AgentSet } from './agent-set.ts';
import type { Link } from './link.ts';
import type { Patch } from './patch.ts';
import type { Turtle } from './turtle.ts';

/** The special set `patches`, which follows the world through a resize. */
export class AllPatches extends AgentSet<Patch> {
  override readonly name = 'patches';

  constructor() {
    super(Type.PatchSet, []);
  }

  override living(): readonly Patch[] {
    return this.members;
  }

  override has(agent: Agent): boolean {
    return agent.type === Type.Patch;
  }

  replace(patches: readonly Patch[]): void {
    this.members = patches;
  }
}

/**
 * A special set that grows and shrinks: a breed, or all the `turtles` or `links`. Its order is that of `sort`.
 * Joining and leaving take constant time, and the array is put right when someone next reads it.
 */
export class Breed<A extends Turtle | Link = Turtle | Link> extends AgentSet<A> {
  override readonly name: string;
  readonly singular: string;
  /** The names in its `-own` declaration. */
  readonly variables: readonly string[];
  /** For `links`, this is undefined until an unbreeded link settles it. */
  directed: boolean | undefined;
  /** Set by `set-default-shape`. */
  defaultShape: string | undefined = undefined;
  /** Orders the links that share both ends. */
  sortRank: number;
  private readonly memberType: number;
  private size = 0;
  /** How many of the first members are in order. */
  private ordered = 0;
  private hasLeavers = false;

  constructor(
    declaration: BreedDeclaration,
    /** 0 for `turtles` and `links`, and then the breeds in order of declaration. */
    readonly rank: number,
  ) {
    super(declaration.kind === 'turtle' ? Type.TurtleSet : Type.LinkSet, []);
    this.memberType = declaration.kind === 'turtle' ? Type.Turtle : Type.Link;
    this.sortRank = rank;
    this.name = declaration.plural;
    this.singular = declaration.singular;
    this.variables = declaration.variables;
    this.directed = declaration.kind === 'link' && rank > 0 ? declaration.directed : undefined;
  }

  override get count(): number {
    return this.size;
  }

  override living(): readonly A[] {
    if (this.hasLeavers || this.ordered !== this.members.length) this.tidy();
    return this.members;
  }

  override shuffleSource(): readonly A[] {
    return this.living();
  }

  override has(agent: Agent): boolean {
    if (agent.dead) return false;
    return this.rank === 0 ? agent.type === this.memberType : (agent as A).breed === (this as Breed);
  }

  /** In order, but perhaps with some that have left, which is cheaper than `living` while agents keep dying. */
  roll(): readonly A[] {
    return this.ordered === this.members.length ? this.members : this.living();
  }

  /** `comesLast` promises that the agent sorts after every agent that was ever a member. */
  add(agent: A, comesLast: boolean): void {
    if (comesLast && this.ordered === this.members.length) this.ordered++;
    (this.members as A[]).push(agent);
    this.size++;
  }

  /** Call this after a member has died or changed its breed. */
  noteLeaver(): void {
    this.size--;
    this.hasLeavers = true;
    if (this.members.length > 4 * this.size + 1024) this.tidy();
  }

  /** Call this after a member's place in the order has changed. */
  reorder(): void {
    this.ordered = 0;
  }

  clear(): void {
    this.members = [];
    this.size = 0;
    this.ordered = 0;
    this.hasLeavers = false;
  }

  /** Builds a new array, since loops may be running over the old one. */
  private tidy(): void {
    const settled = this.stayers(0, this.ordered);
    const arrivals = this.stayers(this.ordered, this.members.length).sort(compareAgents);
    this.members = arrivals.length === 0 ? settled : merge(settled, arrivals);
    this.ordered = this.members.length;
    this.hasLeavers = false;
  }

  private stayers(from: number, to: number): A[] {
    const { members, rank } = this;
    if (!this.hasLeavers) return members.slice(from, to);
    const kept: A[] = [];
    for (let i = from; i < to; i++) {
      const agent = members[i];
      if (!agent.dead && (rank === 0 || agent.breed === (this as Breed))) kept.push(agent);
    }
    return kept;
  }
}

/** Before NetLogo 6.2.1, link breeds sorted by where their names fall in a Java hash table. */
export function rankByHash(breeds: readonly Breed[]): void {
  let buckets = 16;
  while (breeds.length > 0.75 * buckets) buckets *= 2;
  const bucketOf = ({ name }: Breed): number => {
    const hash = name
      .toUpperCase()
      .split('')
      .reduce((sum, unit) => (Math.imul(sum, 31) + unit.charCodeAt(0)) | 0, 0);
    return (hash ^ (hash >>> 16)) & (buckets - 1);
  };
  for (const [index, breed] of breeds.toSorted((a, b) => bucketOf(a) - bucketOf(b)).entries())
    breed.sortRank = index + 1;
}

/** Merges two ordered arrays, and may reuse the first. An agent that left and came back is in them twice. */
function merge<A extends Agent>(settled: A[], arrivals: readonly A[]): A[] {
  if (arrivals.length <= 8) {
    for (const agent of arrivals) {
      const place = placeOf(agent, settled, 0);
      if (settled[place] !== agent) settled.splice(place, 0, agent);
    }
    return settled;
  }
  const merged: A[] = [];
  let next = 0;
  for (const agent of arrivals) {
    for (const place = placeOf(agent, settled, next); next < place; next++) merged.push(settled[next]);
    if (settled[next] !== agent && merged.at(-1) !== agent) merged.push(agent);
  }
  for (; next < settled.length; next++) merged.push(settled[next]);
  return merged;
}

/** The first position, at or after `from`, whose agent does not sort before `agent`. */
function placeOf(agent: Agent, agents: readonly Agent[], from: number): number {
  let low = from;
  for (let high = agents.length; low < high; ) {
    const middle = (low + high) >>> 1;
    if (compareAgents(agents[middle], agent) < 0) low = middle + 1;
    else high = middle;
  }
  return low;
}
