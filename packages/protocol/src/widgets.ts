/** A widget's place in its interface, in the author's pixels. */
export interface Box {
  readonly x: number;
  readonly y: number;
  readonly width: number;
  readonly height: number;
  /** Sized for the smaller widgets that NetLogo had before 7.0. */
  readonly compact?: boolean;
}

export type AgentKind = 'observer' | 'turtle' | 'patch' | 'link';

/** A constant that a widget can hold or send. `null` is `nobody`. */
export type Literal = number | string | boolean | null | readonly Literal[];

export interface ButtonWidget extends Box {
  readonly kind: 'button';
  /** Empty when the button shows its code. On a client this is the tag. */
  readonly display: string;
  readonly code: string;
  readonly agent: AgentKind;
  readonly forever: boolean;
  readonly disabledUntilTicks: boolean;
  /** One character, or empty. */
  readonly actionKey: string;
}

export interface SliderWidget extends Box {
  readonly kind: 'slider';
  /** The global's name as the author wrote it. On a client this is the tag, as for the next three kinds. */
  readonly variable: string;
  /** `min`, `max` and `step` are NetLogo reporters. */
  readonly min: string;
  readonly max: string;
  readonly step: string;
  readonly value: number;
  readonly units: string;
  readonly vertical: boolean;
}

export interface SwitchWidget extends Box {
  readonly kind: 'switch';
  readonly variable: string;
  readonly value: boolean;
}

export interface ChooserWidget extends Box {
  readonly kind: 'chooser';
  readonly variable: string;
  readonly choices: readonly Literal[];
  readonly index: number;
}

export interface InputWidget extends Box {
  readonly kind: 'input';
  readonly variable: string;
  readonly type: 'number' | 'color' | 'string' | 'reporter' | 'command';
  readonly multiline: boolean;
  readonly value: number | string;
}

export interface MonitorWidget extends Box {
  readonly kind: 'monitor';
  /** Empty when the monitor shows its code. On a client this is the tag. */
  readonly display: string;
  readonly code: string;
  readonly precision: number;
  readonly fontSize: number;
  readonly units: string;
}

export type PenMode = 'line' | 'bar' | 'point';

export interface PenDefinition {
  readonly name: string;
  readonly interval: number;
  readonly mode: PenMode;
  /** Signed 32-bit ARGB, as the files have it. */
  readonly color: number;
  readonly inLegend: boolean;
  readonly setupCode: string;
  readonly updateCode: string;
}

export interface PlotWidget extends Box {
  readonly kind: 'plot';
  readonly display: string;
  readonly xLabel: string;
  readonly yLabel: string;
  readonly xMin: number;
  readonly xMax: number;
  readonly yMin: number;
  readonly yMax: number;
  readonly autoPlotX: boolean;
  readonly autoPlotY: boolean;
  readonly legend: boolean;
  readonly setupCode: string;
  readonly updateCode: string;
  readonly pens: readonly PenDefinition[];
}

export interface OutputWidget extends Box {
  readonly kind: 'output';
  readonly fontSize: number;
}

export interface NoteWidget extends Box {
  readonly kind: 'note';
  readonly text: string;
  readonly markdown: boolean;
  readonly fontSize: number;
  /** Signed 32-bit ARGB. A transparent note's background has no alpha. */
  readonly color: number;
  readonly background: number;
  /** The author's colours for a dark theme, if any. */
  readonly darkColor?: number;
  readonly darkBackground?: number;
}

export interface WorldDimensions {
  readonly minPxcor: number;
  readonly maxPxcor: number;
  readonly minPycor: number;
  readonly maxPycor: number;
  readonly wrapX: boolean;
  readonly wrapY: boolean;
}

export interface ViewWidget extends Box, WorldDimensions {
  readonly kind: 'view';
  readonly patchSize: number;
  readonly fontSize: number;
  readonly updateMode: 'continuous' | 'ticks';
  readonly frameRate: number;
  readonly showTickCounter: boolean;
  readonly tickCounterLabel: string;
}

export type Widget =
  | ButtonWidget
  | SliderWidget
  | SwitchWidget
  | ChooserWidget
  | InputWidget
  | MonitorWidget
  | PlotWidget
  | OutputWidget
  | NoteWidget
  | ViewWidget;
