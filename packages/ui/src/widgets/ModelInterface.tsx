import type { Widget } from '@hubbub/protocol';
import {
  type CSSProperties,
  type ReactElement,
  type ReactNode,
  useLayoutEffect,
  useMemo,
  useRef,
  useState,
} from 'react';
import { classes } from '../design/classes.ts';
import { layOut, type Placement, type Screen } from '../layout/layout.ts';
import './interface.css';
import './widgets.css';
import './slider.css';
import './reflowed.css';

export interface ModelInterfaceProps {
  /** Keep the array's identity while the interface stays the same. */
  readonly widgets: readonly Widget[];
  /** Shows the widgets, and lets nobody use them. The whole can still be scrolled. */
  readonly inert?: boolean;
  readonly children: (widget: Widget, index: number) => ReactNode;
}

function cellStyle({ x, y, width, height, rows }: Placement, widget: Widget): CSSProperties {
  if (!rows) return { left: Math.round(x), top: Math.round(y), width: Math.round(width), height: Math.round(height) };
  const grows = widget.kind === 'note' || widget.kind === 'monitor';
  const gridRow = `${rows[0] + 1} / ${rows[1] + 2}`;
  if (widget.kind === 'note') return { gridRow, marginLeft: x, width };
  return { gridRow, marginLeft: x, width, [grows ? 'minHeight' : 'height']: height };
}

/** An on-screen keyboard takes height away, and the box being typed in must not move because of it. */
function isKeyboardOpening(before: Screen, now: Screen): boolean {
  return now.touch && now.width === before.width && Boolean(document.activeElement?.matches('.widget-text'));
}

/** Fills its parent and lays the widgets out in it. They stay mounted when the layout changes. */
export function ModelInterface({ widgets, inert, children }: ModelInterfaceProps): ReactElement {
  const room = useRef<HTMLDivElement>(null);
  const [screen, setScreen] = useState<Screen>();

  useLayoutEffect(() => {
    const observer = new ResizeObserver(([{ contentRect }]) => {
      if (contentRect.width === 0) return;
      const touch = matchMedia('(pointer: coarse)').matches;
      const now = { width: Math.floor(contentRect.width), height: Math.floor(contentRect.height), touch };
      setScreen((before) => (before && isKeyboardOpening(before, now) ? before : now));
    });
    if (room.current) observer.observe(room.current);
    return () => observer.disconnect();
  }, []);

  const layout = useMemo(() => screen && layOut(widgets, screen), [widgets, screen]);
  const height = layout?.mode === 'authored' ? Math.floor(layout.height) : undefined;
  return (
    <div ref={room} className="interface-room">
      {layout && (
        <div
          inert={inert}
          className={`interface ${layout.mode}`}
          style={{ '--scale': layout.scale, width: Math.floor(layout.width), height } as CSSProperties}
        >
          {layout.placements.map((placement) => {
            const widget = widgets[placement.index];
            const [first, last] = placement.rows ?? [];
            return (
              <div
                key={placement.index}
                className={classes('cell', `cell-${widget.kind}`, first !== last && 'spanning')}
                style={cellStyle(placement, widget)}
              >
                {children(widget, placement.index)}
              </div>
            );
          })}
        </div>
      )}
    </div>
  );
}
