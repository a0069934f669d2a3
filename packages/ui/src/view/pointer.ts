import { Camera, type Scene } from '@hubbub/protocol';

/** The mouse, a pen or a finger, in unrounded world coordinates. */
export interface ViewPointerEvent {
  /** Every `down` gets its `up`, even if the pointer has left the view by then. */
  readonly type: 'down' | 'move' | 'up' | 'leave';
  readonly x: number;
  readonly y: number;
  /** Whether the button is held after this event. */
  readonly down: boolean;
  readonly inside: boolean;
}

/** What is needed of a browser's pointer event. `x` and `y` are in the window's coordinates. */
type Pointer = Pick<PointerEvent, 'pointerId' | 'button' | 'x' | 'y'>;

/** Reduces any number of pointers to NetLogo's one mouse: the first to be pressed counts until it is lifted. */
export class ViewMouse {
  private held: number | undefined;
  private last: ViewPointerEvent | undefined;
  private place = { x: 0, y: 0 };

  constructor(
    private readonly current: () => { scene: Scene; box: Pick<DOMRect, 'left' | 'top' | 'width' | 'height'> },
    private readonly report: (event: ViewPointerEvent) => void,
  ) {}

  /** Reports whether the press counts. One past the edge of the world, in a following view, does not. */
  press(pointer: Pointer): boolean {
    if (this.held !== undefined || pointer.button !== 0 || !this.locate(pointer).inside) return false;
    this.held = pointer.pointerId;
    this.emit('down', pointer);
    return true;
  }

  move(pointer: Pointer): void {
    if (this.held === undefined || this.held === pointer.pointerId) this.emit('move', pointer);
  }

  release(pointer: Pointer): void {
    if (this.held !== pointer.pointerId) return;
    this.held = undefined;
    this.emit('up', pointer);
  }

  /** The browser took the pointer away. Its event has no position, so the last one stands. */
  cancel({ pointerId, button }: Pointer): void {
    this.release({ ...this.place, pointerId, button });
  }

  leave(): void {
    if (this.held !== undefined || !this.last) return;
    const { x, y } = this.last;
    this.last = undefined;
    this.report({ type: 'leave', x, y, down: false, inside: false });
  }

  /** In a following view, the world moves under a pointer that is still. */
  sceneChanged(): void {
    if (!this.last) return;
    const { x, y } = this.locate(this.place);
    if (x !== this.last.x || y !== this.last.y) this.emit('move', this.place);
  }

  private emit(type: ViewPointerEvent['type'], { x, y }: { x: number; y: number }): void {
    this.place = { x, y };
    this.last = { type, ...this.locate(this.place), down: this.held !== undefined };
    this.report(this.last);
  }

  private locate(place: { x: number; y: number }): { x: number; y: number; inside: boolean } {
    const { scene, box } = this.current();
    const across = place.x - box.left;
    const down = place.y - box.top;
    // Stopping just short of each edge keeps a drag that leaves the view from wrapping to the other side.
    const within = (value: number, limit: number): number => Math.min(Math.max(value, 1e-6), limit - 1e-6);
    const camera = Camera.of(scene, box.width, box.height);
    const { x, y, inside } = camera.worldPoint(within(across, box.width), within(down, box.height));
    return { x, y, inside: inside && across >= 0 && across <= box.width && down >= 0 && down <= box.height };
  }
}
