import type { ButtonWidget } from '@hubbub/protocol';
import { Repeat } from 'lucide-react';
import type { ReactElement } from 'react';
import { classes } from '../design/classes.ts';
import { widgetName } from './names.ts';
import { useActionKey } from './useActionKey.ts';
import { useFitText } from './useFitText.ts';

export interface ModelButtonProps {
  readonly widget: ButtonWidget;
  /** Whether its code is running. */
  readonly running?: boolean;
  readonly disabled?: boolean;
  /** Why its code does not compile. */
  readonly error?: string;
  readonly onPress: () => void;
}

export function ModelButton({ widget, running = false, disabled, error, onPress }: ModelButtonProps): ReactElement {
  const name = widgetName(widget);
  const label = useFitText<HTMLSpanElement>(name);
  const ref = useActionKey(widget.actionKey);

  function press(): void {
    // Safari leaves the focus in a text box, whose value must reach the model before this press does.
    const focused = document.activeElement;
    if (focused instanceof HTMLElement && focused.matches('.widget-text')) focused.blur();
    onPress();
  }

  return (
    <button
      ref={ref}
      type="button"
      className={classes('widget widget-button', running && 'running', error && 'broken')}
      aria-label={name}
      aria-pressed={widget.forever ? running : undefined}
      aria-keyshortcuts={widget.actionKey === ' ' ? 'Space' : widget.actionKey || undefined}
      title={error ?? (disabled ? 'Set the model up first.' : undefined)}
      disabled={disabled}
      onClick={press}
    >
      <span ref={label}>{name}</span>
      {widget.actionKey && <kbd aria-hidden>{widget.actionKey}</kbd>}
      {widget.forever && <Repeat />}
    </button>
  );
}
