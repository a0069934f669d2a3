import type { MonitorWidget } from '@hubbub/protocol';
import type { CSSProperties, ReactElement } from 'react';
import { classes } from '../design/classes.ts';
import { Label } from './Label.tsx';
import { widgetName } from './names.ts';
import { useFitText } from './useFitText.ts';

export interface ModelMonitorProps {
  readonly widget: MonitorWidget;
  /** The value, printed to the widget's precision. */
  readonly text: string;
  /** Why its code does not compile. */
  readonly error?: string;
}

export function ModelMonitor({ widget, text, error }: ModelMonitorProps): ReactElement {
  const name = widgetName(widget);
  return (
    <div className={classes('widget widget-monitor', error && 'broken')} title={error}>
      <Label text={name} />
      <div
        ref={useFitText<HTMLDivElement>(text)}
        className="widget-value"
        title={text}
        style={{ '--size': widget.fontSize } as CSSProperties}
      >
        {/* Not live: a value that changes on every tick would never let a screen reader finish a sentence. */}
        <span role="status" aria-label={name} aria-live="off">
          {text}
        </span>
        {text && widget.units && <small> {widget.units}</small>}
      </div>
    </div>
  );
}
