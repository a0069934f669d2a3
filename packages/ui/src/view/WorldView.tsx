import { type Scene, worldColumns, worldRows } from '@hubbub/protocol';
import { type ReactElement, useEffect, useRef, useState } from 'react';
import { classes } from '../design/classes.ts';
import { ViewMouse, type ViewPointerEvent } from './pointer.ts';
import type { RendererKind, Stage } from './stage.ts';
import { useSurface } from './useSurface.ts';
import './view.css';

export type { ViewPointerEvent };

export interface WorldViewProps {
  readonly scene: Scene;
  /** Calls back when the scene may have changed, and returns how to stop. Each React render also checks for changes. */
  readonly subscribe?: (listener: () => void) => () => void;
  readonly onPointer?: (event: ViewPointerEvent) => void;
  /** The renderer to try first. Without working WebGL, the view uses `canvas` anyway. */
  readonly renderer?: RendererKind;
  readonly className?: string;
}

/** Fills its parent's width with the world's aspect ratio, or fits inside a parent that has a fixed height. */
export function WorldView({
  scene,
  subscribe,
  onPointer,
  renderer = 'webgl',
  className,
}: WorldViewProps): ReactElement {
  const frame = useRef<HTMLDivElement>(null);
  const picture = useRef<HTMLDivElement>(null);
  const stage = useRef<Stage>(undefined);
  const latest = useRef({ scene, onPointer });
  const [lostWebGL, setLostWebGL] = useState(false);
  const [unavailable, setUnavailable] = useState(false);
  const [mouse] = useState(
    () =>
      new ViewMouse(
        () => ({
          scene: latest.current.scene,
          box: picture.current?.getBoundingClientRect() ?? new DOMRect(0, 0, 1, 1),
        }),
        (event) => latest.current.onPointer?.(event),
      ),
  );

  useEffect(() => {
    latest.current = { scene, onPointer };
  });

  const redraw = useSurface(picture, subscribe, ({ width, height }) => {
    // The world may be resized without a React render.
    frame.current?.style.setProperty('--world-ratio', ratio(scene));
    if (stage.current?.draw(scene, width, height)) mouse.sceneChanged();
  });

  useEffect(() => {
    let active = true;
    const start = async (): Promise<void> => {
      const { Stage } = await import('./stage.ts');
      const created = await Stage.create(lostWebGL ? 'canvas' : renderer, redraw);
      if (!active) return created.destroy();
      created.canvas.addEventListener('webglcontextlost', () => active && setLostWebGL(true));
      stage.current = created;
      picture.current?.append(created.canvas);
      redraw();
    };
    start().catch((error: unknown) => {
      console.error(error);
      setUnavailable(true);
    });
    return () => {
      active = false;
      stage.current?.destroy();
      stage.current = undefined;
    };
  }, [renderer, lostWebGL, redraw]);

  return (
    <div ref={frame} className={classes('world-view', className)} style={{ ['--world-ratio' as string]: ratio(scene) }}>
      <div
        ref={picture}
        role="img"
        aria-label="View"
        onPointerDown={(event) => {
          if (mouse.press(event.nativeEvent)) event.currentTarget.setPointerCapture(event.pointerId);
        }}
        onPointerMove={(event) => mouse.move(event.nativeEvent)}
        onPointerUp={(event) => mouse.release(event.nativeEvent)}
        onPointerCancel={(event) => mouse.cancel(event.nativeEvent)}
        onLostPointerCapture={(event) => mouse.cancel(event.nativeEvent)}
        onPointerLeave={() => mouse.leave()}
        onContextMenu={(event) => event.preventDefault()}
      />
      {unavailable && <p role="alert">The view did not load. Check the connection, then reload this page.</p>}
    </div>
  );
}

const ratio = ({ dimensions }: Scene): string => `${worldColumns(dimensions)} / ${worldRows(dimensions)}`;
