import { normalizeClassCode } from '@hubbub/protocol';

export interface Address {
  /** Empty unless the address is `/join/CODE`. */
  readonly code: string;
  /** From `?local=NAME`: a student whom the teacher plays, who joins at once and leaves with the window. */
  readonly localName: string;
}

/** A link's secret: the `seat` code that moves a seat here, or a local student's `password`. A fragment reaches no log. */
export function readSecret({ hash }: Pick<Location, 'hash'>, name: 'seat' | 'password'): string | undefined {
  return new URLSearchParams(hash.slice(1)).get(name) ?? undefined;
}

export function readAddress({ pathname, search }: Pick<Location, 'pathname' | 'search'>): Address {
  const segment = /^\/join\/([^/]+)/i.exec(pathname)?.[1] ?? '';
  // Unlike decodeURIComponent, this accepts a link that was cut short in the middle of an escape.
  const code = normalizeClassCode(new URLSearchParams(`code=${segment}`).get('code') ?? '');
  return { code, localName: code ? (new URLSearchParams(search).get('local') ?? '') : '' };
}
