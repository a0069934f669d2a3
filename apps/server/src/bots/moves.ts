import {
  initialWidgetState,
  type Literal,
  MOUSE_UP_TAG,
  type SliderWidget,
  VIEW_TAG,
  type Widget,
  type WorldDimensions,
} from '@hubbub/protocol';

export interface Move {
  readonly tag: string;
  readonly value: Literal;
}

const WORDS = ['yes', 'no', 'hello', 'red', 'seven'];
/** Harmless if the model runs it. */
const COMMAND = 'wait 0';

/** Makes up what a student might do with a client interface: any control, with any value that it can hold. */
export class MoveMaker {
  private readonly controls: readonly Widget[];
  private release: Move | undefined;

  /** `random` gives numbers from 0 up to 1. */
  constructor(
    widgets: readonly Widget[],
    private readonly random: () => number = Math.random,
  ) {
    this.controls = widgets.filter((widget) => {
      if (widget.kind === 'chooser') return widget.choices.length > 0;
      return widget.kind === 'button' || widget.kind === 'view' || 'variable' in widget;
    });
  }

  /** Undefined if the interface has nothing to use. A press in the view is followed by its release. */
  next(world: WorldDimensions): Move | undefined {
    const { release } = this;
    this.release = undefined;
    if (release || this.controls.length === 0) return release;
    const widget = this.oneOf(this.controls);
    if (widget.kind === 'button') return { tag: widget.display, value: false };
    if ('variable' in widget) return { tag: widget.variable, value: this.valueFor(widget) };
    const value = [this.coordinate(world.minPxcor, world.maxPxcor), this.coordinate(world.minPycor, world.maxPycor)];
    this.release = { tag: MOUSE_UP_TAG, value };
    return { tag: VIEW_TAG, value };
  }

  private valueFor(widget: Extract<Widget, { variable: string }>): Literal {
    if (widget.kind === 'slider') return this.sliderValue(widget);
    if (widget.kind === 'switch') return this.random() < 0.5;
    if (widget.kind === 'chooser') return this.oneOf(widget.choices);
    if (widget.type === 'color') return 5 + 10 * this.below(14);
    if (widget.type === 'number') return 1 + this.below(10);
    if (widget.type === 'reporter') return String(1 + this.below(10));
    return widget.type === 'command' ? COMMAND : this.oneOf(WORDS);
  }

  private sliderValue(widget: SliderWidget): number {
    const { min, max, step } = initialWidgetState(widget).bounds ?? { min: 0, max: 0, step: 0 };
    if (!(max > min)) return widget.value;
    if (!(step > 0)) return min + this.random() * (max - min);
    const steps = this.below(Math.floor((max - min) / step + 1e-9) + 1);
    return Math.max(min, Math.min(max, Number((min + steps * step).toPrecision(12))));
  }

  private coordinate(min: number, max: number): number {
    return min - 0.5 + this.random() * (max - min + 1);
  }

  private oneOf<Item>(items: readonly Item[]): Item {
    return items[this.below(items.length)];
  }

  private below(count: number): number {
    return Math.floor(this.random() * count);
  }
}
