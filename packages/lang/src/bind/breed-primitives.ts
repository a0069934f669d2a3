import type { CommandName, ReporterName } from '../primitives/index.ts';
import type { Breed } from '../program/program.ts';
import { BUILT_INS, type PrimitiveMeaning } from './meanings.ts';

type Generic = CommandName | ReporterName;

const FOR_TURTLES: readonly Generic[] = [
  'create-turtles',
  'create-ordered-turtles',
  'hatch',
  'sprout',
  'turtles-at',
  'turtles-here',
  'turtles-on',
  'is-turtle?',
];

const FOR_LINKS: readonly Generic[] = [
  'in-link-from',
  'in-link-neighbor?',
  'in-link-neighbors',
  'is-link?',
  'link-neighbor?',
  'link-neighbors',
  'link-with',
  'my-in-links',
  'my-links',
  'my-out-links',
  'out-link-neighbor?',
  'out-link-neighbors',
  'out-link-to',
];

const FOR_DIRECTED_LINKS: readonly Generic[] = [
  'create-link-from',
  'create-link-to',
  'create-links-from',
  'create-links-to',
  ...FOR_LINKS,
];

const FOR_UNDIRECTED_LINKS: readonly Generic[] = ['create-link-with', 'create-links-with', ...FOR_LINKS];

export function breedMeaning(generic: Generic, breed: Breed, what?: string): PrimitiveMeaning {
  const { signature } = BUILT_INS.get(generic) as PrimitiveMeaning;
  what ??= signature.returns === 0 ? 'breed command' : 'breed reporter';
  return { kind: 'primitive', what, name: generic, signature, breed };
}

function spell(generic: Generic, { plural, singular }: Breed): string {
  if (generic === 'hatch' || generic === 'sprout') return `${generic}-${plural}`;
  return generic.replace(/(?:turtle|link)(s?)/, (_, many) => (many ? plural : singular));
}

/** The words that a breed brings with it, besides its own two names. */
export function breedPrimitives(breed: Breed): [name: string, PrimitiveMeaning][] {
  const forLinks = breed.directed ? FOR_DIRECTED_LINKS : FOR_UNDIRECTED_LINKS;
  const generics = breed.kind === 'turtle' ? FOR_TURTLES : forLinks;
  return generics.map((generic) => [spell(generic, breed), breedMeaning(generic, breed)]);
}

/** Whether this is a word such as `wolves-here`, which a breed implies but no one declared. */
export function isImpliedByBreed({ what }: { what: string }): boolean {
  return what === 'breed command' || what === 'breed reporter';
}
