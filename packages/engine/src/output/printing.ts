import { dump } from '../values/dump.ts';
import type { Value } from '../values/value.ts';
import type { Actor } from '../world/agent.ts';

/** The text that each of the four ways of printing gives, wherever it goes. */
export const printed = {
  print: (value: Value): string => `${dump(value)}\n`,
  type: (value: Value): string => dump(value),
  write: (value: Value): string => ` ${dump(value, true)}`,
  show: (value: Value, speaker: Actor): string =>
    `${speaker.kind === 'observer' ? 'observer' : dump(speaker)}: ${dump(value, true)}\n`,
};
