import { type RefObject, useLayoutEffect, useRef } from 'react';

/** Where a key has its own meaning. */
const TYPING = 'dialog, textarea, input:not([type="range"], [type="checkbox"])';

/** A keyboard in another script has no Latin letters, so there the key's place counts. */
function isKey({ key = '', code }: KeyboardEvent, actionKey: string): boolean {
  if (key.toLowerCase() === actionKey.toLowerCase()) return true;
  return /^(?!\p{Script=Latin})\p{L}$/u.test(key) && code === `Key${actionKey.toUpperCase()}`;
}

/** Clicks a button when its action key is pressed, in either letter case, unless the user is typing. */
export function useActionKey(actionKey: string): RefObject<HTMLButtonElement | null> {
  const ref = useRef<HTMLButtonElement>(null);
  useLayoutEffect(() => {
    if (!actionKey) return undefined;
    function onKeyDown(event: KeyboardEvent): void {
      const button = ref.current;
      if (!isKey(event, actionKey) || event.defaultPrevented) return;
      if (event.ctrlKey || event.metaKey || event.altKey || !button || button.disabled) return;
      if (event.target instanceof Element && event.target.closest(TYPING)) return;
      if (button.closest('[hidden], [inert]') || document.querySelector('dialog[open]')) return;
      event.preventDefault();
      // A held key repeats a once button, but must not flip a forever button on and off.
      if (event.repeat && button.hasAttribute('aria-pressed')) return;
      button.animate({ filter: ['brightness(0.8)', 'none'] }, 200);
      button.click();
    }
    window.addEventListener('keydown', onKeyDown);
    return () => window.removeEventListener('keydown', onKeyDown);
  }, [actionKey]);
  return ref;
}
