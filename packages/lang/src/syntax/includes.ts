import { fail } from '../errors/compile-error.ts';
import { MAX_INCLUDED_FILES } from '../limits.ts';
import type { Source } from '../program/program.ts';
import type { Token } from './lexer.ts';
import { parseFile } from './parse.ts';
import type { FileSyntax } from './tree.ts';

/** Gives the text of a file named in `__includes`, or undefined. The path is relative to the model, with `/`. */
export type IncludeReader = (path: string) => string | undefined;

/** One spelling for each file, so that none is included twice. */
function normalize(path: string): string {
  const parts: string[] = [];
  for (const part of path.split(/[\\/]/)) {
    if (part === '..' && parts.length > 0 && parts.at(-1) !== '..') parts.pop();
    else if (part !== '.' && part !== '') parts.push(part);
  }
  return (path.startsWith('/') ? '/' : '') + parts.join('/');
}

function includedPath(token: Token): string {
  if (typeof token.value !== 'string') return fail('expected-structure', token, 'closing bracket');
  return /\.nls$/i.test(token.value) ? token.value : fail('include-ending', token);
}

/** Parses these sources and then every file that they include, each once. */
export function parseWithIncludes(sources: readonly Source[], read: IncludeReader): FileSyntax[] {
  const files = sources.map(parseFile);
  const included = new Set<string>();

  const include = (token: Token): void => {
    const path = includedPath(token);
    // A file in a folder may name its neighbours from there.
    const beside = included.has(token.source.name) ? [`${token.source.name}/../${path}`] : [];
    for (const name of [...beside, path].map(normalize)) {
      if (included.has(name)) return;
      const text = read(name);
      if (text === undefined) continue;
      if (included.add(name).size > MAX_INCLUDED_FILES) fail('too-many-includes', token, MAX_INCLUDED_FILES);
      files.push(parseFile({ name, text }));
      return;
    }
    fail('include-missing', token, path);
  };

  for (const { declarations } of files) {
    for (const { keyword, names } of declarations) if (keyword.name === '__includes') names.forEach(include);
  }
  return files;
}
