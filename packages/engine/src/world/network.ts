import { fail } from '../runtime/errors.ts';
import { checkAgentCount } from '../runtime/limits.ts';
import { shareWithInstances } from '../values/value.ts';
import { noteDeath } from './agent-set.ts';
import type { Breed } from './breed.ts';
import { Link } from './link.ts';
import { NO_LINKS, type Turtle } from './turtle.ts';
import type { World } from './world.ts';

/** Makes, finds and removes a world's links. */
export class Network {
  /** How many links are tied. While none is, moving a turtle need not look at its links. */
  ties = 0;
  private unbreeded = 0;
  private nextId = 0;
  private readonly ModelLink: typeof Link;

  constructor(private readonly world: World) {
    this.ModelLink = world.variables.link.extend(Link);
    shareWithInstances(this.ModelLink, { world });
  }

  /** The link of exactly this breed, either way round if it is undirected. */
  find(from: Turtle, to: Turtle, breed: Breed<Link>): Link | null {
    for (const link of from.links.length < to.links.length ? from.links : to.links) {
      if (link.breed !== breed) continue;
      if (link.end1 === from ? link.end2 === to : link.end1 === to && link.end2 === from && !link.directed) return link;
    }
    return null;
  }

  /** The caller has checked that the ends are alive, and that there is no such link yet. */
  create(end1: Turtle, end2: Turtle, breed: Breed<Link>): Link {
    const { world } = this;
    checkAgentCount('links', world.links.count + 1);
    const link = new this.ModelLink(this.nextId++, end1, end2, breed, world.defaultShape(breed));
    world.links.add(link, false);
    this.enrol(link);
    return link;
  }

  remove(link: Link): void {
    if (link.dead) return;
    this.setTieMode(link, 'none');
    link.dead = true;
    noteDeath();
    this.world.links.noteLeaver();
    this.withdraw(link, link.breed);
  }

  removeLinksOf(turtle: Turtle): void {
    const { links } = turtle;
    turtle.links = NO_LINKS;
    for (const link of links) this.remove(link);
  }

  clear(): void {
    const { links, linkBreeds } = this.world;
    for (const link of links.living()) {
      link.dead = true;
      link.end1.links = NO_LINKS;
      link.end2.links = NO_LINKS;
    }
    noteDeath();
    for (const breed of [links, ...linkBreeds.values()]) breed.clear();
    links.directed = undefined;
    this.ties = 0;
    this.unbreeded = 0;
  }

  setTieMode(link: Link, mode: string): void {
    if (link.dead) return;
    this.ties += Number(mode !== 'none') - Number(link.tieMode !== 'none');
    link.tieMode = mode;
  }

  setBreed(link: Link, breed: Breed<Link>): void {
    if (link.dead) return;
    const { world } = this;
    const old = link.breed;
    link.breed = breed;
    this.withdraw(link, old);
    this.enrol(link);
    world.links.reorder();
    link.shape = world.defaultShape(breed);
    for (const name of breed.variables) if (!old.variables.includes(name)) world.variables.link.set(link, name, 0);
  }

  /** Fails unless a link of this breed may join the ones that exist. */
  checkMix(breed: Breed<Link>): void {
    const { links } = this.world;
    const breeded = links.count - this.unbreeded;
    const isMixed = breeded > 0 && this.unbreeded > 0;
    const hasUnbreeded = isMixed ? links.living()[0].breed === links : this.unbreeded > 0;
    if (links.count > 0 && hasUnbreeded !== (breed === links)) {
      fail('You cannot have both breeded and unbreeded links in the same world.');
    }
  }

  private enrol(link: Link): void {
    const { breed } = link;
    if (breed.rank > 0) {
      breed.add(link, false);
    } else {
      this.unbreeded++;
      breed.directed ??= false;
    }
    attach(link, link.end1);
    attach(link, link.end2);
  }

  private withdraw(link: Link, breed: Breed<Link>): void {
    if (breed.rank > 0) breed.noteLeaver();
    else if (--this.unbreeded === 0) breed.directed = undefined;
    detach(link, link.end1);
    detach(link, link.end2);
  }
}

function attach(link: Link, end: Turtle): void {
  if (end.links === NO_LINKS) end.links = [link];
  else (end.links as Link[]).push(link);
}

function detach(link: Link, end: Turtle): void {
  const index = end.links.indexOf(link);
  if (index >= 0) (end.links as Link[]).splice(index, 1);
}
