const LETTERS = new Map([
  ['\n', 'n'],
  ['\r', 'r'],
  ['\t', 't'],
]);
const CHARACTERS = new Map([...LETTERS].map(([character, letter]) => [letter, character]));

/** Puts text on one line, with the backslash escapes of a NetLogo string. */
export function escapeText(text: string): string {
  return text.replace(/[\n\r\t\\"]/g, (character) => `\\${LETTERS.get(character) ?? character}`);
}

/** Undoes `escapeText`. A backslash that starts no escape stands for itself. */
export function unescapeText(text: string): string {
  return text.replace(/\\([nrt\\"])/g, (_, letter: string) => CHARACTERS.get(letter) ?? letter);
}

export function quote(text: string): string {
  return `"${escapeText(text)}"`;
}
