import { type RefObject, useLayoutEffect, useRef } from 'react';

const STEPS = [1, 0.92, 0.84, 0.76, 0.68];

function fits(element: HTMLElement): boolean {
  if (element.scrollHeight > element.clientHeight + 1 || element.scrollWidth > element.clientWidth) return false;
  if (!element.matches('.widget-label')) return true;
  // Those sizes are rounded, and a fraction of a pixel too much gives a label an ellipsis.
  const text = document.createRange();
  text.selectNodeContents(element);
  return text.getBoundingClientRect().width <= element.getBoundingClientRect().width + 0.01;
}

/** Shrinks an element's text, through its `--fit` property, until it no longer overflows. */
export function fitText(element: HTMLElement): void {
  for (const step of STEPS) {
    element.style.setProperty('--fit', String(step));
    if (fits(element)) return;
  }
}

/**
 * Keeps `text` inside the box that an author drew for another font. Measuring is slow and monitors change many times a
 * second, so it measures again only when the box or the text's length changes.
 */
export function useFitText<T extends HTMLElement>(text: string): RefObject<T | null> {
  const ref = useRef<T>(null);
  const length = text.length;
  useLayoutEffect(() => {
    const element = ref.current;
    if (!element || length === 0) return undefined;
    const observer = new ResizeObserver(() => fitText(element));
    observer.observe(element.closest('.widget') ?? element);
    return () => observer.disconnect();
  }, [length]);
  return ref;
}
