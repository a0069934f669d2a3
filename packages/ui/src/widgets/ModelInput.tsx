import type { InputWidget } from '@hubbub/protocol';
import { type ChangeEvent, type KeyboardEvent, type ReactElement, useState } from 'react';
import { classes } from '../design/classes.ts';
import { ColorSwatch } from './ColorSwatch.tsx';
import { Label } from './Label.tsx';
import { parseTypedNumber } from './literals.ts';

export interface ModelInputProps {
  readonly widget: InputWidget;
  readonly value: number | string;
  readonly onChange: (value: number | string) => void;
}

/** Sends its value on Enter (Ctrl+Enter with several lines) or on losing the focus. Escape undoes the typing. */
export function ModelInput({ widget, value, onChange }: ModelInputProps): ReactElement {
  const [typed, setTyped] = useState<string>();
  const [invalid, setInvalid] = useState(false);
  const numeric = widget.type === 'number' || widget.type === 'color';
  const isCode = widget.type === 'reporter' || widget.type === 'command';
  const multiline = widget.multiline && !numeric;

  function edit(text: string | undefined): void {
    setTyped(text);
    setInvalid(false);
  }

  function send(next: number | string): void {
    edit(undefined);
    onChange(next);
  }

  function commit(text: string): void {
    const next = numeric ? parseTypedNumber(text) : text;
    if (next === undefined) setInvalid(true);
    else send(next);
  }

  const box = {
    className: classes('widget-text', isCode && 'code'),
    value: typed ?? String(value),
    spellCheck: false,
    autoCapitalize: 'off',
    autoComplete: 'off',
    'aria-label': widget.variable,
    'aria-invalid': invalid,
    onChange: (event: ChangeEvent<HTMLInputElement | HTMLTextAreaElement>) => edit(event.target.value),
    onBlur: () => typed !== undefined && commit(typed),
    onKeyDown: (event: KeyboardEvent) => {
      if (event.key === 'Escape') edit(undefined);
      if (event.key !== 'Enter' || event.nativeEvent.isComposing) return;
      if (!multiline || event.ctrlKey || event.metaKey) commit(typed ?? String(value));
    },
  };

  return (
    <div className="widget widget-field">
      {invalid ? (
        <span className="widget-label widget-problem" role="alert">
          Type a number
        </span>
      ) : (
        <Label text={widget.variable} />
      )}
      <div className="widget-entry">
        {widget.type === 'color' && <ColorSwatch value={Number(value)} onPick={send} />}
        {multiline ? <textarea {...box} /> : <input type="text" enterKeyHint="send" {...box} />}
      </div>
    </div>
  );
}
