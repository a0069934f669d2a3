import { isDeepStrictEqual } from 'node:util';
import {
  initialWidgetState,
  LIMITS,
  type Literal,
  MOUSE_UP_TAG,
  tagOf,
  VIEW_TAG,
  type Widget,
  type WorldDimensions,
} from '@hubbub/protocol';

/** A client interface as a student may see it: with no model code in it. */
export function withoutCode(widgets: readonly Widget[]): Widget[] {
  return widgets.map((widget): Widget => {
    switch (widget.kind) {
      case 'button':
        return { ...widget, code: '', forever: false, disabledUntilTicks: false };
      case 'monitor':
        return { ...widget, code: '' };
      case 'slider': {
        const { min, max, step } = initialWidgetState(widget).bounds ?? {};
        return { ...widget, min: String(min), max: String(max), step: String(step) };
      }
      case 'plot': {
        const blank = { setupCode: '', updateCode: '' };
        return { ...widget, ...blank, pens: widget.pens.map((pen) => ({ ...pen, ...blank })) };
      }
      default:
        return widget;
    }
  });
}

/** Allows for rounding in a page's arithmetic. */
const SLACK = 1e-9;

function isBetween(value: Literal, a: number, b: number): boolean {
  const slack = SLACK * Math.max(1, Math.abs(a), Math.abs(b));
  return typeof value === 'number' && value >= Math.min(a, b) - slack && value <= Math.max(a, b) + slack;
}

function canSend(widget: Widget, value: Literal, world: WorldDimensions): boolean {
  switch (widget.kind) {
    case 'button':
      return value === false;
    case 'switch':
      return typeof value === 'boolean';
    case 'slider': {
      const { bounds } = initialWidgetState(widget);
      return bounds !== undefined && (value === widget.value || isBetween(value, bounds.min, bounds.max));
    }
    case 'chooser':
      return widget.choices.some((choice) => choice === value || isDeepStrictEqual(choice, value));
    case 'input':
      if (widget.type === 'number' || widget.type === 'color') return typeof value === 'number';
      return typeof value === 'string' && value.length <= LIMITS.textLength;
    case 'view':
      return (
        Array.isArray(value) &&
        value.length === 2 &&
        isBetween(value[0], world.minPxcor - 0.5, world.maxPxcor + 0.5) &&
        isBetween(value[1], world.minPycor - 0.5, world.maxPycor + 0.5)
      );
    default:
      return false;
  }
}

/** Why no widget of the interface could have sent this, or undefined if one could. */
export function findInputProblem(
  widgets: readonly Widget[],
  world: WorldDimensions,
  tag: string,
  value: Literal,
): string | undefined {
  const isClick = tag === VIEW_TAG || tag === MOUSE_UP_TAG;
  const senders = widgets.filter((widget) => (widget.kind === 'view' ? isClick : tagOf(widget) === tag));
  if (senders.length === 0) return 'This activity has no such control.';
  return senders.some((widget) => canSend(widget, value, world)) ? undefined : `"${tag}" cannot take that value.`;
}
