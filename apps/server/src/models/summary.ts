const LENGTH = 280;

/** The first paragraph of an Info text, as plain text. Headings, pictures and NetLogo's own placeholders are skipped. */
export function summarize(info: string): string {
  const paragraphs = info
    .slice(0, 5000)
    .replace(/<!--[\s\S]*?-->|^\s*#.*$|^[A-Z ?]+\n[-=]{3,}$/gm, '\n')
    .replace(/!\[[^\]]*\]\([^)]*\)|<\/?[a-z][^>]*>|[*`]|\b_|_\b/g, '')
    .replace(/\[([^\]]*)\]\([^)]*\)/g, '$1')
    .split(/\n\s*\n/)
    .map((paragraph) => paragraph.replace(/\s+/g, ' ').trim());
  const first = paragraphs.find((paragraph) => paragraph && !/^\(.*\)$/.test(paragraph)) ?? '';
  return first.length <= LENGTH ? first : `${first.slice(0, LENGTH).replace(/\s\S*$/, '')}…`;
}
