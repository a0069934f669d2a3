import { classes } from '@hubbub/ui';
import type { CSSProperties, ReactElement } from 'react';

/** A name's first letter on a colour of its own, by which to find it again in a list. */
export function Monogram({ name, round }: { name: string; round?: boolean }): ReactElement {
  const hue = [...name].reduce((sum, letter) => (sum * 31 + (letter.codePointAt(0) ?? 0)) % 359, 0);
  return (
    <span aria-hidden className={classes('monogram', round && 'round')} style={{ '--hue': hue } as CSSProperties}>
      {/[\p{L}\p{N}]\p{M}*/u.exec(name)?.[0].toUpperCase() ?? '•'}
    </span>
  );
}
