import type { SessionStatus } from '@hubbub/protocol';

/** A window takes a moment to join, and its name must not be given out again meanwhile. */
const OPENING_MS = 10_000;
const opening = new Set<string>();

/** Opens a student's page in a window of its own, under the first free name of Local 1, Local 2 and so on. */
export function openLocalStudent(code: string, { roster, hasPassword, localPassword }: SessionStatus): void {
  const taken = new Set(roster.flatMap(({ name, modelName = name }) => [name.toLowerCase(), modelName.toLowerCase()]));
  let number = 1;
  while (taken.has(`local ${number}`) || opening.has(`local ${number}`)) number++;
  opening.add(`local ${number}`);
  setTimeout(() => opening.delete(`local ${number}`), OPENING_MS);
  const fragment = hasPassword ? `#password=${localPassword}` : '';
  open(`/join/${code}?local=Local+${number}${fragment}`, '_blank', 'popup,noopener,width=420,height=760');
}
