import type { OutputWidget } from '@hubbub/protocol';
import type { CSSProperties, ReactElement } from 'react';
import { useStickToEnd } from './useStickToEnd.ts';

export function ModelOutput({ widget, text }: { widget: OutputWidget; text: string }): ReactElement {
  return (
    <pre
      {...useStickToEnd<HTMLPreElement>(text)}
      className="widget widget-output"
      role="log"
      aria-label="Output"
      style={{ '--size': widget.fontSize } as CSSProperties}
    >
      {text}
    </pre>
  );
}
