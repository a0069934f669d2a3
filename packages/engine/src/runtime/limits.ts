import { fail } from './errors.ts';

/** Sizes past which a model gets an ordinary error instead of exhausting memory. */
export const LIMITS = {
  listItems: 20_000_000,
  turtles: 4_000_000,
  patches: 6_000_000,
  links: 4_000_000,
} as const;

const count = (amount: number): string => amount.toLocaleString('en-US');

export function checkListLength(length: number): void {
  if (length > LIMITS.listItems)
    fail(`That list is too long. A list can have at most ${count(LIMITS.listItems)} items.`);
}

export function checkAgentCount(kind: 'turtles' | 'patches' | 'links', total: number): void {
  if (total > LIMITS[kind]) fail(`That is too many ${kind}. A world can have at most ${count(LIMITS[kind])}.`);
}
