/** The fewest insertions, deletions, replacements and swaps of neighbours that turn one word into the other. */
function editDistance(a: string, b: string): number {
  let beforeLast: number[] = [];
  let last = Array.from({ length: b.length + 1 }, (_, index) => index);
  for (let i = 1; i <= a.length; i++) {
    const row = [i];
    for (let j = 1; j <= b.length; j++) {
      row[j] = Math.min(last[j] + 1, row[j - 1] + 1, last[j - 1] + (a[i - 1] === b[j - 1] ? 0 : 1));
      const swapped = i > 1 && j > 1 && a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1];
      if (swapped) row[j] = Math.min(row[j], beforeLast[j - 2] + 1);
    }
    beforeLast = last;
    last = row;
  }
  return last[b.length];
}

/** Comparing costs the square of a word's length, and nobody mistypes a longer one by hand. */
const LONGEST_WORD = 80;

/** The name that `word` most likely misspells. Of equally near names, the first wins. */
export function nearestName(word: string, names: Iterable<string>): string | undefined {
  if (word.length > LONGEST_WORD) return undefined;
  let allowed = Math.min(2, Math.floor(word.length / 3));
  let nearest: string | undefined;
  for (const name of names) {
    if (name === word || Math.abs(name.length - word.length) > allowed) continue;
    const distance = editDistance(word, name);
    if (distance > allowed) continue;
    nearest = name;
    allowed = distance - 1;
  }
  return nearest;
}
