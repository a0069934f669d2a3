import type { SliderWidget } from '@hubbub/protocol';
import { type CSSProperties, type ReactElement, useEffect, useRef, useState } from 'react';
import { classes } from '../design/classes.ts';
import { Label } from './Label.tsx';

export interface ModelSliderProps {
  readonly widget: SliderWidget;
  /** Shown as it is, even outside the bounds or between steps. */
  readonly value: number;
  readonly min: number;
  readonly max: number;
  readonly step: number;
  /** Why the code of its bounds does not compile. */
  readonly error?: string;
  readonly onChange: (value: number) => void;
}

const DRAG_INTERVAL_MS = 100;

export function ModelSlider({ widget, value, min, max, step, error, onChange }: ModelSliderProps): ReactElement {
  const [dragged, setDragged] = useState<number>();
  const shown = dragged ?? value;
  const input = useRef<HTMLInputElement>(null);
  const drag = useRef<{ unsent?: number; timer?: ReturnType<typeof setTimeout> }>({}).current;

  function flush(): void {
    clearTimeout(drag.timer);
    const { unsent } = drag;
    drag.timer = drag.unsent = undefined;
    if (unsent !== undefined) onChange(unsent);
  }

  function move(to: number): void {
    setDragged(to);
    drag.unsent = to;
    drag.timer ??= setTimeout(flush, DRAG_INTERVAL_MS);
  }

  function finish(): void {
    flush();
    setDragged(undefined);
  }

  // The native `change` event ends a gesture, and React does not tell it apart from `input`.
  useEffect(() => {
    const element = input.current;
    element?.addEventListener('change', finish);
    return () => element?.removeEventListener('change', finish);
  });

  const [low, high] = min <= max ? [min, max] : [max, min];
  const filled = high > low ? Math.min(1, Math.max(0, (shown - low) / (high - low))) : 0;
  const text = `${Number(shown.toPrecision(15))} ${widget.units}`.trim();
  return (
    <div className={classes('widget widget-slider', widget.vertical && 'vertical', error && 'broken')} title={error}>
      <div className="widget-heading">
        <Label text={widget.variable} />
        <span className="widget-reading" aria-hidden>
          {text}
        </span>
      </div>
      <input
        ref={input}
        type="range"
        aria-label={widget.variable}
        aria-valuetext={text}
        min={low}
        max={high}
        step={step > 0 ? step : 'any'}
        value={shown}
        style={{ '--filled': `${filled * 100}%` } as CSSProperties}
        onPointerUp={finish}
        onPointerCancel={finish}
        onBlur={finish}
        onChange={(event) => move(event.target.valueAsNumber)}
      />
    </div>
  );
}
