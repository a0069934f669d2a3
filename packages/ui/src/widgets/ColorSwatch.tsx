import { colorNumberToRgba, HUES } from '@hubbub/protocol';
import { type CSSProperties, type ReactElement, useState } from 'react';
import { createPortal } from 'react-dom';
import { Dialog } from '../design/Dialog.tsx';
import { cssRgba } from './colors.ts';

const SWATCHES = [
  { name: 'black', color: 0 },
  { name: 'white', color: 9.9 },
  ...HUES.flatMap(({ name }, hue) => [
    { name: `dark ${name}`, color: hue * 10 + 3 },
    { name, color: hue * 10 + 5 },
    { name: `light ${name}`, color: hue * 10 + 7 },
  ]),
];

const fill = (color: number): CSSProperties => ({ background: cssRgba(colorNumberToRgba(color || 0)) });

/** Shows a colour number, and opens a palette to pick another. */
export function ColorSwatch({ value, onPick }: { value: number; onPick: (color: number) => void }): ReactElement {
  const [open, setOpen] = useState(false);
  const palette = (
    <Dialog title="Pick a colour" onClose={() => setOpen(false)}>
      <div className="palette">
        {SWATCHES.map(({ name, color }) => (
          <button
            key={name}
            type="button"
            aria-label={name}
            title={`${name} (${color})`}
            style={fill(color)}
            onClick={() => {
              setOpen(false);
              onPick(color);
            }}
          />
        ))}
      </div>
    </Dialog>
  );
  return (
    <>
      <button
        type="button"
        className="widget-swatch"
        aria-label="Pick a colour"
        style={fill(value)}
        onClick={() => setOpen(true)}
      />
      {open && createPortal(palette, document.body)}
    </>
  );
}
