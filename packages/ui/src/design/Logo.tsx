import type { ReactElement } from 'react';
import mark from './logo.svg?no-inline';

/** The mark and, unless `markOnly`, the name. `size` is the mark's side in pixels. */
export function Logo({ size = 28, markOnly = false }: { size?: number; markOnly?: boolean }): ReactElement {
  return (
    <span className="logo" style={{ fontSize: size * 0.72 }}>
      <img src={mark} width={size} height={size} alt={markOnly ? 'Hubbub' : ''} />
      {!markOnly && 'Hubbub'}
    </span>
  );
}
