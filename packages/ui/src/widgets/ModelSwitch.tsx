import type { SwitchWidget } from '@hubbub/protocol';
import type { ReactElement } from 'react';
import { Label } from './Label.tsx';
import { useDraft } from './useDraft.ts';

export interface ModelSwitchProps {
  readonly widget: SwitchWidget;
  readonly value: boolean;
  readonly onChange: (value: boolean) => void;
}

export function ModelSwitch({ widget, value, onChange }: ModelSwitchProps): ReactElement {
  const [on, choose] = useDraft(value);
  return (
    <button
      type="button"
      role="switch"
      className="widget widget-switch"
      aria-label={widget.variable}
      aria-checked={on}
      onClick={() => {
        choose(!on);
        onChange(!on);
      }}
    >
      <span className="switch" />
      <Label text={widget.variable} />
    </button>
  );
}
