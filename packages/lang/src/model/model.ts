import type { LinkShape, TurtleShape, ViewWidget, Widget } from '@hubbub/protocol';

/** The NetLogo release that saved a file: major, minor, patch. */
export type Version = readonly [number, number, number];

/** Everything in a `.nlogo` or `.nlogox` file. Text has `\n` line ends. */
export interface Model {
  readonly version: Version;
  readonly code: string;
  /** Code that the System Dynamics diagram stands for, compiled with `code`. Empty without a diagram. */
  readonly systemDynamicsCode: string;
  /** The teacher's interface in file order, `view` among it. */
  readonly widgets: readonly Widget[];
  readonly view: ViewWidget;
  /** The students' interface. Empty unless this is a HubNet activity. */
  readonly clientWidgets: readonly Widget[];
  /** Markdown. */
  readonly info: string;
  readonly turtleShapes: readonly TurtleShape[];
  readonly linkShapes: readonly LinkShape[];
}
