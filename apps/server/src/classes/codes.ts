import { randomInt } from 'node:crypto';

/**
 * No vowels, so a code spells no word, and none of the characters that are taken for each other on a projector:
 * 0 O Q D, 1 I L, 2 Z, 5 S, 6 G, 8 B, U V.
 */
export const CODE_ALPHABET = 'CFHJKMNPRTWXY3479';
const LENGTH = 6;

export function newClassCode(): string {
  return Array.from({ length: LENGTH }, () => CODE_ALPHABET[randomInt(CODE_ALPHABET.length)]).join('');
}
