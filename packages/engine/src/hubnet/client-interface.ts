import type { Literal, PlotWidget, Widget } from '@hubbub/protocol';
import { fitsWidget } from '../workspace/constraints.ts';

/** The tags that a model may send to, and what each can show. */
export class ClientInterface {
  /** Sending anything to this tag clears the student's plots. */
  static readonly ALL_PLOTS = 'ALL PLOTS';

  private readonly byTag = new Map<string, Widget[]>();

  constructor(widgets: readonly Widget[]) {
    if (widgets.length > 0) this.byTag.set(ClientInterface.ALL_PLOTS, []);
    for (const widget of widgets) {
      const tag = tagOf(widget);
      this.byTag.set(tag, [...(this.byTag.get(tag) ?? []), widget]);
    }
  }

  has(tag: string): boolean {
    return this.byTag.has(tag);
  }

  /** Whether a widget with this tag can show the value. */
  holds(tag: string, value: Literal): boolean {
    const widgets = this.byTag.get(tag) ?? [];
    return widgets.some((widget) => widget.kind === 'monitor' || ('variable' in widget && fitsWidget(widget, value)));
  }

  plot(tag: string): PlotWidget | undefined {
    return this.byTag.get(tag)?.find((widget) => widget.kind === 'plot');
  }
}

/** As on the desktop, a widget that shows nothing from the model goes by the name of its kind. */
function tagOf(widget: Widget): string {
  if ('variable' in widget) return widget.variable;
  if (widget.kind === 'monitor' || widget.kind === 'plot') return widget.display;
  return widget.kind === 'note' ? 'TEXTBOX' : widget.kind.toUpperCase();
}
