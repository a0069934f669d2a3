import { type Literal, Mirror, type Panel, type PlotState, type Scene, type ScreenLayout } from '@hubbub/protocol';
import { Store } from './store.ts';

export interface ScreenState extends Panel {
  /** False before the first frame, and for a student while view mirroring is off. */
  readonly hasView: boolean;
}

/** What one page shows of a model. As a store it holds the widgets' states; the view and plots use `onFrame`. */
export class Screen extends Store<ScreenState> {
  readonly layout: ScreenLayout;
  /** Changed in place by frames, as are `plots`, which go by widget index. */
  readonly scene: Scene;
  readonly plots: ReadonlyMap<number, PlotState>;
  readonly mirror: Mirror;

  private readonly frameListeners = new Set<() => void>();
  /** Values that the user chose and the server has yet to confirm. They hide older values still on their way. */
  private readonly held = new Map<number, { readonly value: Literal; readonly sequence: number }>();

  constructor({ title, widgets }: ScreenLayout) {
    const mirror = new Mirror(widgets);
    super({ ...mirror.panel, hasView: false });
    this.layout = { title, widgets };
    this.mirror = mirror;
    this.scene = mirror.scene;
    this.plots = mirror.plots;
  }

  /** Calls `listener` after each frame, until the function that it returns is called. */
  readonly onFrame = (listener: () => void): (() => void) => {
    this.frameListeners.add(listener);
    return () => this.frameListeners.delete(listener);
  };

  apply(frame: ArrayBuffer | Uint8Array): void {
    const { panel, hasView } = this.mirror;
    this.mirror.apply(frame);
    if (panel !== this.mirror.panel || hasView !== this.mirror.hasView) this.publish();
    for (const listener of [...this.frameListeners]) listener();
  }

  hold(widget: number, value: Literal, sequence: number): void {
    this.held.set(widget, { value, sequence });
    this.publish();
  }

  /** Shows the server's value again for each held one whose sequence number passes the test. */
  release(isSettled: (sequence: number) => boolean): void {
    const before = this.held.size;
    for (const [widget, { sequence }] of this.held) if (isSettled(sequence)) this.held.delete(widget);
    if (this.held.size < before) this.publish();
  }

  private publish(): void {
    const { panel, hasView } = this.mirror;
    let { widgets } = panel;
    for (const [index, { value }] of this.held) widgets = widgets.with(index, { ...widgets[index], value });
    this.update({ ...panel, widgets, hasView });
  }
}
