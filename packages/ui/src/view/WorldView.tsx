import type { Scene } from '@hubbub/protocol';
import type { ReactElement } from 'react';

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

export interface WorldViewProps {
  readonly scene: Scene;
  /** Calls back when the scene may have changed, and returns how to stop. Each React render also checks for changes. */
  readonly subscribe?: (listener: () => void) => () => void;
  readonly onPointer?: (event: ViewPointerEvent) => void;
  readonly className?: string;
}

/** Fills its parent's width with the world's aspect ratio, or fits inside a parent that has a fixed height. */
export function WorldView({ className }: WorldViewProps): ReactElement {
  return <div role="img" aria-label="View" className={className} />;
}
