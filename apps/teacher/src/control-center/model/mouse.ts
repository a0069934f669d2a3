import type { MouseState } from '@hubbub/protocol';
import type { ViewPointerEvent } from '@hubbub/ui';

const MOVE_INTERVAL_MS = 30;

/** Passes presses and releases on at once, and thins out the moves between them without losing the last. */
export function mouseSender(send: (state: MouseState) => void): (event: ViewPointerEvent) => void {
  let unsent: MouseState | undefined;
  let timer: ReturnType<typeof setTimeout> | undefined;

  function flush(): void {
    clearTimeout(timer);
    if (unsent) send(unsent);
    timer = unsent = undefined;
  }

  return ({ type, x, y, down, inside }) => {
    if (type !== 'move') flush();
    unsent = { x, y, down, inside };
    if (type === 'move') timer ??= setTimeout(flush, MOVE_INTERVAL_MS);
    else flush();
  };
}
