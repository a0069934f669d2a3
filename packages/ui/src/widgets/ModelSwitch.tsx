import type { SwitchWidget } from '@hubbub/protocol';
import type { ReactElement } from 'react';
import { Label } from './Label.tsx';

export interface ModelSwitchProps {
  readonly widget: SwitchWidget;
  readonly value: boolean;
  readonly onChange: (value: boolean) => void;
}

export function ModelSwitch({ widget, value, onChange }: ModelSwitchProps): ReactElement {
  return (
    <button
      type="button"
      role="switch"
      className="widget widget-switch"
      aria-label={widget.variable}
      aria-checked={value}
      onClick={() => onChange(!value)}
    >
      <span className="switch" />
      <Label text={widget.variable} />
    </button>
  );
}
