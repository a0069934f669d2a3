import { LoaderCircle } from 'lucide-react';
import type { ReactElement } from 'react';

export function Spinner({ label = 'Loading…' }: { label?: string }): ReactElement {
  return (
    <span className="spinner" aria-live="polite">
      <LoaderCircle size={18} className="spinning" />
      {label}
    </span>
  );
}
