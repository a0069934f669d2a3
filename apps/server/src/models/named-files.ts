import { posix } from 'node:path';
import type { Model } from '@hubbub/lang';

/** Primitives whose first input is a file that must be there. */
const READERS =
  /^(import-(drawing|pcolors|pcolors-rgb|world)|bitmap:import|csv:from-file|gis:load-(dataset|coordinate-system))$/;

/** A comment, a string (its text in group 1), a bracket, or a word. */
const TOKEN = /;.*|"([^"\\\n]*(?:\\.[^"\\\n]*)*)"|[[\]]|[^\s;"[\]()]+/g;

export interface NamedInCode {
  /** Every string, since any might be a file's name. */
  readonly strings: string[];
  /** The strings that are certainly files to be read. */
  readonly needed: string[];
}

/** Works on tokens alone, so it serves code that does not compile yet. */
export function namedInCode(code: string): NamedInCode {
  const named: NamedInCode = { strings: [], needed: [] };
  let lastWord = '';
  let isInIncludes = false;
  for (const [token, quoted] of code.matchAll(TOKEN)) {
    if (token.startsWith(';')) continue;
    if (quoted !== undefined) {
      const text = quoted.replace(/\\([\\"])/g, '$1');
      named.strings.push(text);
      if (text && (isInIncludes || READERS.test(lastWord))) named.needed.push(text);
    } else {
      isInIncludes = token === '[' && lastWord === '__includes';
    }
    lastWord = token.toLowerCase();
  }
  return named;
}

/** The model's code and its widgets', with the text that its choosers and input boxes hold as strings. */
export function allCode({ code, widgets }: Model): string {
  const pieces = widgets.flatMap((widget) => {
    if (widget.kind === 'chooser') return JSON.stringify(widget.choices).replaceAll(',', ' ');
    if (widget.kind === 'input') return JSON.stringify(widget.value);
    return 'code' in widget ? widget.code : [];
  });
  return [code, ...pieces].join('\n');
}

/** Models come from systems whose file names ignore letter case and may have backslashes. Equal keys mean one file. */
export function fileKey(name: string): string {
  return posix.normalize(name.replaceAll('\\', '/')).normalize('NFC').toLowerCase();
}
