import { LIMITS, type Reply, refusal } from '@hubbub/protocol';

/** Controls, lone surrogates, and marks that are invisible or turn the text around. Joiners stay: scripts need them. */
const UNPRINTABLE = /[\p{Cc}\p{Cs}\u200B\u202A-\u202E\u2066-\u2069\uFEFF]/gu;

/** Names that look the same, whatever their case or width, have the same key. */
export function nameKey(name: string): string {
  const visible = name.normalize('NFKC').replace(/\p{Default_Ignorable_Code_Point}/gu, '');
  return visible.toLowerCase().toUpperCase().normalize('NFKC').trim();
}

/** The name that the model and the teacher will see for what a student typed. */
export function cleanName(typed: string): Reply<{ name: string }> {
  const name = typed.replace(/\s/g, ' ').replace(UNPRINTABLE, '').replace(/ +/g, ' ').trim().normalize('NFC');
  if (nameKey(name) === '') return refusal('bad-name', 'Type your name.');
  if (name.length > LIMITS.nameLength) {
    return refusal('bad-name', `That name is too long. Use at most ${LIMITS.nameLength} characters.`);
  }
  return { ok: true, name };
}
