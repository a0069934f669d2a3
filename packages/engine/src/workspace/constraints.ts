import type { ChooserWidget, InputWidget, Literal, SliderWidget, SwitchWidget } from '@hubbub/protocol';
import { sameLiteral } from './literals.ts';

/** A widget that holds a value: a global's on the teacher's side. */
export type ValueWidget = SliderWidget | SwitchWidget | ChooserWidget | InputWidget;

/** Whether the widget can hold the value. A slider holds any number, even one outside its bounds. */
export function fitsWidget(widget: ValueWidget, value: Literal): boolean {
  switch (widget.kind) {
    case 'slider':
      return typeof value === 'number';
    case 'switch':
      return typeof value === 'boolean';
    case 'chooser':
      return widget.choices.some((choice) => sameLiteral(choice, value));
    case 'input':
      return typeof value === (widget.type === 'number' || widget.type === 'color' ? 'number' : 'string');
  }
}
