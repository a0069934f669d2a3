import type { ChooserWidget, InputWidget, Literal, SliderWidget, SwitchWidget } from '@hubbub/protocol';
import { fail } from '../runtime/errors.ts';
import { dump } from '../values/dump.ts';
import { equals } from '../values/equality.ts';
import { javaDoubleText } from '../values/number-text.ts';
import type { Value } from '../values/value.ts';
import { fromLiteral, sameLiteral } from './literals.ts';

/** A widget that holds a value: a global's on the teacher's side. */
export type ValueWidget = SliderWidget | SwitchWidget | ChooserWidget | InputWidget;

export function savedValue(widget: ValueWidget): Literal {
  if (widget.kind !== 'chooser') return widget.value;
  return widget.index < widget.choices.length ? widget.choices[widget.index] : '';
}

/** Whether the widget can hold the value. A slider holds any number, even one outside its bounds. */
export function fitsWidget(widget: ValueWidget, value: Literal): boolean {
  if (widget.kind === 'chooser') return widget.choices.some((choice) => sameLiteral(choice, value));
  return typeof value === heldType(widget) && (typeof value !== 'number' || Number.isFinite(value));
}

/** What `set` checks before it changes the widget's global. */
export function constraintOf(widget: ValueWidget): (value: Value) => Value {
  if (widget.kind === 'chooser') {
    const choices = widget.choices.map(fromLiteral);
    const message = `Value must be one of: ${dump(fromLiteral(widget.choices), true)}`;
    return (value) => (choices.some((choice) => equals(choice, value)) ? value : fail(message));
  }
  const type = heldType(widget);
  return (value) => {
    if (typeof value === type) return value;
    if (widget.kind !== 'input') return fail(`Value must be a ${type}.`);
    return fail(`You can't set this to ${typeof value === 'number' ? javaDoubleText(value) : dump(value)}`);
  };
}

function heldType(widget: Exclude<ValueWidget, ChooserWidget>): 'number' | 'boolean' | 'string' {
  if (widget.kind === 'switch') return 'boolean';
  return widget.kind === 'slider' || widget.type === 'number' || widget.type === 'color' ? 'number' : 'string';
}
