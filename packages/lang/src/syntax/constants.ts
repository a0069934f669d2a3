import { HUES } from '@hubbub/protocol';

/** A constant that is not a list. `null` is `nobody`. */
export type Atom = number | string | boolean | null;

export const CONSTANTS: ReadonlyMap<string, Atom> = new Map<string, Atom>([
  ['true', true],
  ['false', false],
  ['nobody', null],
  ['e', Math.E],
  ['pi', Math.PI],
  ['black', 0],
  ['white', 9.9],
  ['grey', 5],
  ...HUES.map(({ name }, index): [string, Atom] => [name, index * 10 + 5]),
]);
