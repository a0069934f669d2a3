import { type RefObject, useLayoutEffect, useRef } from 'react';

/** Props for a scrolling log that follows its newest line, unless the reader has scrolled up. */
export function useStickToEnd<T extends HTMLElement>(content: unknown): { ref: RefObject<T | null>; onScroll(): void } {
  const ref = useRef<T>(null);
  const following = useRef(true);
  useLayoutEffect(() => {
    if (content !== undefined && following.current && ref.current) ref.current.scrollTop = ref.current.scrollHeight;
  }, [content]);
  return {
    ref,
    onScroll(): void {
      const log = ref.current;
      if (log) following.current = log.scrollHeight - log.scrollTop - log.clientHeight < 24;
    },
  };
}
