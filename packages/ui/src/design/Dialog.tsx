import { X } from 'lucide-react';
import { type ReactElement, type ReactNode, useEffect, useId, useRef } from 'react';
import { IconButton } from './Button.tsx';
import { classes } from './classes.ts';

export interface DialogProps {
  readonly title: string;
  /** Called for Escape and the close button. Without it the dialog must be answered. */
  readonly onClose?: () => void;
  /** Called for Enter in a text box, and for an action with `type="submit"`. */
  readonly onSubmit?: () => void;
  /** Buttons, the main one last. */
  readonly actions?: ReactNode;
  readonly wide?: boolean;
  readonly children?: ReactNode;
}

/** A modal dialog, open for as long as it is mounted. It focuses its first input, or else its submit button. */
export function Dialog({ title, onClose, onSubmit, actions, wide, children }: DialogProps): ReactElement {
  const ref = useRef<HTMLDialogElement>(null);
  const titleId = useId();

  useEffect(() => {
    const opener = document.activeElement;
    if (!ref.current?.open) ref.current?.showModal();
    ref.current?.querySelector<HTMLElement>('input, textarea, select, [type="submit"]')?.focus();
    return () => {
      if (opener instanceof HTMLElement) opener.focus({ preventScroll: true });
    };
  }, []);

  return (
    <dialog
      ref={ref}
      className={classes('dialog', wide && 'wide')}
      aria-labelledby={titleId}
      onCancel={(event) => {
        // A file input's own `cancel` event bubbles up to here.
        if (event.target !== event.currentTarget) return;
        event.preventDefault();
        onClose?.();
      }}
      // Browsers close a dialog on a second Escape whatever the page says.
      onClose={(event) => event.currentTarget.isConnected && event.currentTarget.showModal()}
    >
      <form
        className="stack"
        onSubmit={(event) => {
          event.preventDefault();
          event.stopPropagation();
          onSubmit?.();
        }}
      >
        <header className="dialog-header">
          <h2 id={titleId}>{title}</h2>
          {onClose && <IconButton label="Close" icon={X} onClick={onClose} />}
        </header>
        {children}
        {actions && <footer className="row dialog-actions">{actions}</footer>}
      </form>
    </dialog>
  );
}
