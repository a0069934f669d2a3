// Running code polls its host after so many steps, which is how Halt lands. A primitive whose work grows with its input
// or with the world counts as many steps, so that a loop of them polls about as often as any other.
import { Type } from '@hubbub/lang';
import { isOnly, type Js, js } from './js.ts';

const names = (text: string): ReadonlySet<string> => new Set(text.split(/\s+/));

const READS_ALL_ITEMS = names(
  `at-points histogram hubnet-broadcast hubnet-send insert-item max mean median member? min modes n-of position
  read-from-string remove remove-duplicates remove-item reverse sentence shuffle sort standard-deviation sum up-to-n-of
  variance word print show type write output-print output-show output-type output-write file-print file-show file-type
  file-write`,
);

const READS_ALL_MEMBERS = names('n-of sort turtles-on up-to-n-of who-are-not');

const SWEEPS_WORLD = names(
  `clear-all clear-patches export-interface export-view export-world import-pcolors import-pcolors-rgb import-world
  layout-circle layout-radial resize-world set-topology __clear-all-and-reset-ticks`,
);

/** 32 items of a scan count as one step. */
export const SCAN_SHIFT = 5;

/** An input of the primitive `name`, with its size spent from the budget if the primitive reads all of it. */
export function weighed(name: string, input: Js): Js {
  const spend = (test: string, size: string): string => `${test} && ${size} > 64 && rt.spend(${size} >> ${SCAN_SHIFT})`;
  const charges: string[] = [];
  if (READS_ALL_ITEMS.has(name) && input.type & (Type.List | Type.String)) {
    // Where any value will do, a string is only passed on.
    const isSequence = isOnly(input, Type.List | Type.String | Type.AgentSet) && name !== 'word';
    charges.push(spend(isSequence ? 'true' : `t?.type === ${Type.List}`, 't.length'));
  }
  if (READS_ALL_MEMBERS.has(name) && input.type & Type.AgentSet) charges.push(spend('true', 't.count'));
  return charges.length > 0 ? js(`(t = ${input.code}, ${charges.join(', ')}, t)`, input.type) : input;
}

/** A statement to go before the command `name`, or nothing. */
export function worldCharge(name: string): string {
  return SWEEPS_WORLD.has(name) ? 'rt.spend((world.patches.count + world.turtles.count) >> 2); ' : '';
}
