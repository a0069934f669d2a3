import { ModelFileError } from './errors.ts';

/** An attribute that is undefined is left out. */
export type Attributes = Readonly<Record<string, string | number | boolean | undefined>>;

/** An element as lines of text, of which only the first may be indented: the rest of a text's lines are content. */
export type Xml = readonly string[];

// biome-ignore lint/suspicious/noControlCharactersInRegex: these are the characters that XML forbids.
const FORBIDDEN = /[\x00-\x08\x0b\x0c\x0e-\x1f\ufffe\uffff\p{Surrogate}]/u;

export function element(name: string, attributes: Attributes = {}, content: string | readonly Xml[] = []): Xml {
  const written = Object.entries(attributes).flatMap(([key, value]) =>
    value === undefined ? [] : [` ${key}="${escapeXml(String(value), /[&<>"\n\r\t]/g)}"`],
  );
  const opening = `<${name}${written.join('')}`;
  if (content.length === 0) return [`${opening}/>`];
  if (typeof content === 'string') return [`${opening}>${writeText(content)}</${name}>`];
  return [`${opening}>`, ...content.flat().map((line) => `  ${line}`), `</${name}>`];
}

/** An element that is left out when it has no content. */
export function optional(name: string, content: string | readonly Xml[]): Xml {
  return content.length === 0 ? [] : element(name, {}, content);
}

const ENTITIES: Readonly<Record<string, string>> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;' };

function escapeXml(text: string, special: RegExp): string {
  return checked(text).replace(special, (character) => ENTITIES[character] ?? `&#${character.charCodeAt(0)};`);
}

/** Code stays readable in a CDATA section. */
function writeText(text: string): string {
  const cdata = /[&<>]/.test(text) && !/]]>|\r/.test(text);
  return cdata ? `<![CDATA[${checked(text)}]]>` : escapeXml(text, /[&<>\r]/g);
}

function checked(text: string): string {
  const found = FORBIDDEN.exec(text);
  if (!found) return text;
  const code = found[0].charCodeAt(0).toString(16).toUpperCase().padStart(4, '0');
  const before = JSON.stringify(text.slice(Math.max(0, found.index - 30), found.index));
  throw new ModelFileError(
    `XML cannot hold the character U+${code}, which this model has after ${before}. Remove it first.`,
  );
}
