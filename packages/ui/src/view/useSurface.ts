import { type RefObject, useCallback, useEffect, useRef } from 'react';

/** An element's size in the screen's own pixels, and how many of them make a CSS pixel. */
export interface SurfaceSize {
  readonly width: number;
  readonly height: number;
  readonly density: number;
}

/** Every device's canvases and textures can be this large. */
export const MAX_SURFACE_SIDE = 4096;

function measure(element: Element): SurfaceSize {
  const { left, top, right, bottom, width, height } = element.getBoundingClientRect();
  const density = Math.min(window.devicePixelRatio, MAX_SURFACE_SIDE / Math.max(width, height));
  // Browsers round each edge to a pixel. A canvas of any other size would be resampled, and blur.
  const span = (from: number, to: number): number => Math.round(to * density) - Math.round(from * density);
  return { width: span(left, right), height: span(top, bottom), density };
}

/**
 * Calls `draw` at most once an animation frame: after a render, a notice from `subscribe`, or a change of the
 * element's size or the screen's density. Returns a function that asks for a further call.
 */
export function useSurface(
  element: RefObject<Element | null>,
  subscribe: ((listener: () => void) => () => void) | undefined,
  draw: (size: SurfaceSize) => void,
): () => void {
  const latestDraw = useRef(draw);
  const size = useRef<SurfaceSize>(undefined);
  const frame = useRef(0);

  const request = useCallback(() => {
    frame.current ||= requestAnimationFrame(() => {
      frame.current = 0;
      if (!element.current) return;
      size.current ??= measure(element.current);
      if (size.current.width > 0 && size.current.height > 0) latestDraw.current(size.current);
    });
  }, [element]);

  useEffect(() => {
    latestDraw.current = draw;
    request();
  });

  useEffect(() => subscribe?.(request), [subscribe, request]);

  useEffect(() => {
    const stop = new AbortController();
    const remeasure = (): void => {
      size.current = undefined;
      request();
    };
    const watchDensity = (): void => {
      remeasure();
      const query = matchMedia(`(resolution: ${window.devicePixelRatio}dppx)`);
      query.addEventListener('change', watchDensity, { once: true, signal: stop.signal });
    };
    watchDensity();
    matchMedia('(prefers-color-scheme: dark)').addEventListener('change', request, { signal: stop.signal });
    const observer = new ResizeObserver(remeasure);
    if (element.current) observer.observe(element.current);
    return () => {
      stop.abort();
      observer.disconnect();
      cancelAnimationFrame(frame.current);
      frame.current = 0;
    };
  }, [element, request]);

  return request;
}
