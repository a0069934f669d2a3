import { type ReactElement, useMemo } from 'react';
import { encode } from 'uqr';

/** Black on white in either theme, since not every camera reads the reverse. */
export function QrCode({ url }: { url: string }): ReactElement {
  const { size, path } = useMemo(() => {
    const { size, data } = encode(url, { ecc: 'M', border: 3 });
    const squares = data.flatMap((row, y) => row.map((dark, x) => (dark ? `M${x} ${y}h1v1h-1z` : '')));
    return { size, path: squares.join('') };
  }, [url]);
  return (
    <svg className="qr-code" viewBox={`0 0 ${size} ${size}`} role="img" aria-label="QR code of the class link">
      <rect width={size} height={size} fill="white" />
      <path d={path} fill="black" />
    </svg>
  );
}
