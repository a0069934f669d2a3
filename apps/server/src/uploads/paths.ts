import { PlainError } from '../plain-error.ts';

export interface NamedFile {
  /** Relative and clean: see `cleanPath`. */
  readonly path: string;
  readonly content: Uint8Array;
}

/** A relative path with `/` between folders, which stays inside whatever folder it is joined to. */
export function cleanPath(given: string): string {
  const parts = given
    .normalize('NFC')
    .split(/[\\/]/)
    .filter((part) => part !== '' && part !== '.');
  const refuse = (reason: string): never => {
    throw new PlainError(`The file name ${JSON.stringify(given.slice(0, 200))} ${reason}.`);
  };
  if (/^([\\/]|[a-z]:)/i.test(given) || parts.includes('..')) refuse('leads out of its folder');
  if (parts.length === 0) refuse('is empty');
  if (/\p{Cc}/u.test(given)) refuse('has a control character in it');
  const path = parts.join('/');
  if (Buffer.byteLength(path) > 700 || parts.some((part) => Buffer.byteLength(part) > 255)) refuse('is too long');
  return path;
}

/** What macOS, Windows and Git leave in folders. */
export function isClutter(path: string): boolean {
  return /(^|[\\/])(__MACOSX[\\/]|\.git[\\/]|\._|(\.DS_Store|Thumbs\.db|desktop\.ini)$)/i.test(path);
}

/** Refuses files that could not all be written to one folder. */
export function requireDistinct(paths: readonly string[]): void {
  const seen = new Set<string>();
  for (const path of paths) {
    if (seen.has(path)) throw new PlainError(`Two files are both called ${path}. Rename one of them.`);
    seen.add(path);
  }
  for (const path of paths) {
    for (let end = path.indexOf('/'); end >= 0; end = path.indexOf('/', end + 1)) {
      if (seen.has(path.slice(0, end))) throw new PlainError(`${path.slice(0, end)} is both a file and a folder.`);
    }
  }
}
