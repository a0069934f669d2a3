import type { ReactElement } from 'react';
import { useFitText } from './useFitText.ts';

/** A widget's name on one line. The control itself carries the accessible name. */
export function Label({ text }: { text: string }): ReactElement {
  return (
    <span ref={useFitText<HTMLSpanElement>(text)} className="widget-label" title={text} aria-hidden>
      {text}
    </span>
  );
}
