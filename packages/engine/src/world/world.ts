import type { Breed as BreedDeclaration, Dialect, Model, Program } from '@hubbub/lang';
import type { AgentKind, WorldDimensions } from '@hubbub/protocol';
import { Angles } from '../math/angles.ts';
import { checkAgentCount } from '../runtime/limits.ts';
import { shareWithInstances } from '../values/value.ts';
import { type Agent, Observer } from './agent.ts';
import { noteDeath } from './agent-set.ts';
import { AllPatches, Breed, rankByHash } from './breed.ts';
import { Grid } from './grid.ts';
import type { Link } from './link.ts';
import { Nearby } from './nearby.ts';
import { Network } from './network.ts';
import { BLACK, Patch, WHITE } from './patch.ts';
import { Steps } from './steps.ts';
import { Topology } from './topology.ts';
import { Turtle } from './turtle.ts';
import { Variables } from './variables.ts';

/** Told of every move of a turtle whose pen is not up. The end point is not wrapped. */
export interface Pen {
  trail(turtle: Turtle, x0: number, y0: number, x1: number, y1: number): void;
}

export interface Perspective {
  readonly mode: 'watch' | 'follow' | 'ride';
  readonly subject: Agent;
}

const MIN_PATCH_SIZE = 0.01;

const everyone = (kind: 'turtle' | 'link'): BreedDeclaration => ({
  kind,
  plural: `${kind}s`,
  singular: kind,
  directed: false,
  variables: [],
});

const breedsOf = <A extends Turtle | Link>(declarations: readonly BreedDeclaration[]): Map<string, Breed<A>> =>
  new Map(declarations.map((declaration, index) => [declaration.plural, new Breed<A>(declaration, index + 1)]));

/** A model's agents and what they hold. */
export class World {
  readonly angles: Angles;
  readonly topology: Topology;
  readonly grid: Grid;
  readonly steps: Steps;
  readonly network: Network;
  readonly nearby = new Nearby(this);
  readonly variables: Record<AgentKind, Variables>;
  readonly observer: Observer;
  readonly turtles = new Breed<Turtle>(everyone('turtle'), 0);
  readonly links = new Breed<Link>(everyone('link'), 0);
  readonly patches = new AllPatches();
  /** By plural name, in order of declaration. */
  readonly breeds: ReadonlyMap<string, Breed<Turtle>>;
  readonly linkBreeds: ReadonlyMap<string, Breed<Link>>;
  /** In lower case. */
  readonly shapeNames: { readonly turtle: ReadonlySet<string>; readonly link: ReadonlySet<string> };
  pen!: Pen;
  /** Told of long work, which it may end by throwing. */
  spend!: (steps: number) => void;
  /** Null until `reset-ticks`. */
  ticks: number | null = null;
  nextWho = 0;
  patchSize: number;
  private viewpoint: Perspective | null = null;
  private readonly ModelTurtle: typeof Turtle;
  private readonly ModelPatch: typeof Patch;

  constructor(
    readonly program: Program,
    model: Model,
    readonly dialect: Dialect,
  ) {
    this.angles = new Angles(dialect.singleStepAngles);
    this.steps = new Steps(this.angles);
    this.topology = new Topology(this.angles);
    this.grid = new Grid(this.topology, this.angles);
    this.variables = Variables.of(program);
    this.network = new Network(this);
    this.observer = new (this.variables.observer.extend(Observer))();
    this.ModelPatch = this.variables.patch.extend(Patch);
    this.ModelTurtle = this.variables.turtle.extend(Turtle);
    shareWithInstances(this.ModelTurtle, { world: this });
    this.breeds = breedsOf(program.breeds);
    this.linkBreeds = breedsOf(program.linkBreeds);
    if (!dialect.declaredLinkOrder) rankByHash([...this.linkBreeds.values()]);
    const names = (shapes: readonly { name: string }[]): Set<string> =>
      new Set(['default', ...shapes.map(({ name }) => name.toLowerCase())]);
    this.shapeNames = { turtle: names(model.turtleShapes), link: names(model.linkShapes) };
    this.patchSize = model.view.patchSize;
    this.resize(model.view);
  }

  /** Null when the observer looks at the whole world, as it does again once its subject dies. */
  get perspective(): Perspective | null {
    return this.viewpoint?.subject.dead ? null : this.viewpoint;
  }

  set perspective(perspective: Perspective | null) {
    this.viewpoint = perspective;
  }

  /** `patchSize` is whatever the model set, and this is what to draw with. */
  get drawnPatchSize(): number {
    return Math.max(this.patchSize, MIN_PATCH_SIZE);
  }

  /** Replaces the patches, and clears the turtles and links. */
  resize(dimensions: WorldDimensions): void {
    const { minPxcor, maxPxcor, minPycor, maxPycor } = dimensions;
    checkAgentCount('patches', (maxPxcor - minPxcor + 1) * (maxPycor - minPycor + 1));
    this.clearTurtles();
    this.topology.reshape(dimensions);
    const patches: Patch[] = [];
    for (let y = maxPycor | 0; y >= minPycor; y--) {
      for (let x = minPxcor | 0; x <= maxPxcor; x++) patches.push(new this.ModelPatch(patches.length, x, y));
    }
    this.grid.reset(patches);
    this.patches.replace(patches);
  }

  setWrapping(wrapX: boolean, wrapY: boolean): void {
    this.topology.reshape({ ...this.topology.dimensions, wrapX, wrapY });
    this.grid.reset(this.grid.patches);
  }

  defaultShape(breed: Breed): string {
    return breed.defaultShape ?? (breed.kind === 'turtle' ? this.turtles : this.links).defaultShape ?? 'default';
  }

  turtle(who: number): Turtle | null {
    const roll = this.turtles.roll();
    // Who numbers are distinct and ascending, so this one stands at position `who` or before it.
    let high = Math.min(who, roll.length - 1) | 0;
    if (high < 0) return null;
    if (roll[high].who !== who) {
      for (let low = 0; low < high; ) {
        const middle = (low + high) >>> 1;
        if (roll[middle].who < who) low = middle + 1;
        else high = middle;
      }
    }
    const turtle = roll[high];
    return turtle.who === who && !turtle.dead ? turtle : null;
  }

  /** A black turtle at the centre of `patch`, heading north. A `who` of the caller's choosing must be unused. */
  createTurtle(breed: Breed<Turtle>, patch: Patch = this.grid.cell(0, 0), who: number = this.nextWho): Turtle {
    checkAgentCount('turtles', this.turtles.count + 1);
    const comesLast = who >= this.nextWho;
    if (comesLast) this.nextWho = who + 1;
    const turtle = new this.ModelTurtle(who, breed, this.defaultShape(breed), patch);
    this.turtles.add(turtle, comesLast);
    if (breed.rank > 0) breed.add(turtle, comesLast);
    this.grid.admit(turtle, patch);
    return turtle;
  }

  hatch(parent: Turtle, breed: Breed<Turtle>): Turtle {
    const child = this.createTurtle(breed, parent.patch);
    child.xcor = parent.xcor;
    child.ycor = parent.ycor;
    child.heading = parent.heading;
    child.color = parent.color;
    // A child does not inherit the line thickness.
    child.trim = parent.trim;
    child.lineThickness = 0;
    child.hidden = parent.hidden;
    child.size = parent.size;

    child.penMode = parent.penMode;
    this.variables.turtle.copy(parent, child);
    if (breed === parent.breed) child.shape = parent.shape;
    else this.zeroNewVariables(child, parent.breed);
    return child;
  }

  setBreed(turtle: Turtle, breed: Breed<Turtle>): void {
    const old = turtle.breed;
    if (breed === old || turtle.dead) return;
    turtle.breed = breed;
    turtle.shape = this.defaultShape(breed);
    if (old.rank > 0) old.noteLeaver();
    if (breed.rank > 0) breed.add(turtle, false);
    this.zeroNewVariables(turtle, old);
  }

  removeTurtle(turtle: Turtle): void {
    if (turtle.dead) return;
    if (turtle.links.length > 0) this.network.removeLinksOf(turtle);
    turtle.dead = true;
    noteDeath();
    this.grid.release(turtle);
    turtle.previousHere = turtle;
    turtle.nextHere = null;
    this.turtles.noteLeaver();
    if (turtle.breed.rank > 0) turtle.breed.noteLeaver();
  }

  clearTurtles(): void {
    this.network.clear();
    for (const turtle of this.turtles.living()) {
      turtle.dead = true;
      this.grid.release(turtle);
      turtle.previousHere = turtle;
      turtle.nextHere = null;
    }
    noteDeath();
    for (const breed of [this.turtles, ...this.breeds.values()]) breed.clear();
    this.nextWho = 0;
    this.viewpoint = null;
  }

  clearPatches(): void {
    const { reset } = this.variables.patch;
    for (const patch of this.grid.patches) {
      patch.pcolor = BLACK;
      patch.plabel = '';
      patch.plabelColor = WHITE;
      reset(patch);
    }
  }

  /** Leaves the interface's globals alone. */
  clearGlobals(): void {
    for (const name of this.program.globals) this.variables.observer.set(this.observer, name, 0);
  }

  clearAll(): void {
    this.ticks = null;
    this.clearTurtles();
    this.clearPatches();
    this.clearGlobals();
  }

  /** A turtle that changes breed keeps the variables that both breeds own. */
  private zeroNewVariables(turtle: Turtle, old: Breed<Turtle>): void {
    for (const name of turtle.breed.variables) {
      if (!old.variables.includes(name)) this.variables.turtle.set(turtle, name, 0);
    }
  }
}
