import type { ChooserWidget, Literal } from '@hubbub/protocol';
import type { ReactElement } from 'react';
import { Label } from './Label.tsx';
import { literalText } from './literals.ts';

export interface ModelChooserProps {
  readonly widget: ChooserWidget;
  readonly value: Literal;
  readonly onChange: (value: Literal) => void;
}

export function ModelChooser({ widget, value, onChange }: ModelChooserProps): ReactElement {
  const key = JSON.stringify(value);
  const index = widget.choices.findIndex((choice) => JSON.stringify(choice) === key);
  const texts = widget.choices.map(literalText);
  return (
    <div className="widget widget-field">
      <Label text={widget.variable} />
      <select
        aria-label={widget.variable}
        // Two choices may read alike, as 1 and "1" do, so the position says which is meant.
        ref={(select) => {
          if (select) select.selectedIndex = index < 0 ? texts.length : index;
        }}
        onChange={({ target }) => onChange(widget.choices[target.selectedIndex])}
      >
        {texts.map((text, position) => (
          <option key={position}>{text}</option>
        ))}
        {index < 0 && <option disabled>{literalText(value)}</option>}
      </select>
    </div>
  );
}
