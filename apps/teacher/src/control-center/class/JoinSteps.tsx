import type { ReactElement } from 'react';
import { typedAddress } from './address.ts';

/** How to join, in words that a class can read from across the room. It goes beside the QR code. */
export function JoinSteps({ url, code }: { url: string; code: string }): ReactElement {
  return (
    <>
      <p className="muted">Scan the square, or open</p>
      <strong>{typedAddress(url)}</strong>
      <p className="muted">and type the code</p>
      <strong className="class-code">{code}</strong>
    </>
  );
}
