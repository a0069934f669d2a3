import { useEffect, useEffectEvent, useState } from 'react';

/**
 * Takes files that are dropped anywhere on the page. `onDrop` learns which model's card or dialog they fell on, if
 * any. Returns whether files are being dragged over the page.
 */
export function useFileDrop(onDrop: (transfer: DataTransfer, modelId: string | undefined) => void): boolean {
  const [dragging, setDragging] = useState(false);
  const drop = useEffectEvent(onDrop);
  useEffect(() => {
    let depth = 0;
    function handle(event: DragEvent): void {
      if (!event.dataTransfer?.types.includes('Files')) return;
      event.preventDefault();
      // Entering a child comes before leaving its parent, so the count is zero only outside the page.
      if (event.type === 'dragenter') depth++;
      if (event.type === 'dragleave') depth--;
      if (event.type === 'drop') {
        depth = 0;
        const card = event.target instanceof Element ? event.target.closest<HTMLElement>('[data-mends]') : null;
        drop(event.dataTransfer, card?.dataset.mends);
      }
      setDragging(depth > 0);
    }
    const listening = new AbortController();
    for (const type of ['dragenter', 'dragover', 'dragleave', 'drop'] as const) {
      window.addEventListener(type, handle, { signal: listening.signal });
    }
    return () => listening.abort();
  }, []);
  return dragging;
}
