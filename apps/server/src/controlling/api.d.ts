// The Controlling API's public types. The package's `types` entry is this file, so it imports nothing.

/** A value that a student's widget can send. `null` is `nobody`. */
export type Literal = number | string | boolean | null | readonly Literal[];

export type AgentReference =
  | { readonly turtle: number }
  | { readonly patch: readonly [x: number, y: number] }
  | { readonly link: readonly [end1: number, end2: number]; readonly breed: string };

/** A NetLogo value as JSON. `null` is `nobody`, and `{ text }` is a value with no JSON form, as NetLogo prints it. */
export type LogoValue =
  | number
  | string
  | boolean
  | null
  | readonly LogoValue[]
  | AgentReference
  | { readonly agents: readonly AgentReference[] }
  | { readonly text: string };

export interface OpenOptions {
  /** Seeds the main, auxiliary and plot generators. Random by default. */
  readonly seed?: number;
  /** A manual clock starts at 0, and moves only by `advance` and by the model's `wait`, which returns at once. */
  readonly clock?: 'real' | 'manual';
}

export interface RunOptions {
  /** Answers to the dialogs that the code opens, in order. */
  readonly answers?: readonly Literal[];
}

export interface CommandOptions extends RunOptions {
  readonly agent?: 'observer' | 'turtles' | 'patches' | 'links';
}

export interface PressOptions extends RunOptions {
  /** The most iterations that a forever button runs. The default is 1. */
  readonly iterations?: number;
}

export interface Printed {
  /** What the code printed, to the Command Center and to the output area. */
  readonly output: string;
}

export interface Result extends Printed {
  readonly value: LogoValue;
  /** What `write` would print, without the leading space. */
  readonly text: string;
}

export interface Screen {
  /** The last value that the model sent or broadcast under each tag, printed as `Result.text` is. */
  readonly sent: Readonly<Record<string, string>>;
  /** The text of the student's message area. */
  readonly messages: string;
}

/** Code in a widget that does not compile. */
export interface Warning {
  /** An index into the model's widgets, in file order. */
  readonly widget: number;
  /** Such as `button "go"`. */
  readonly where: string;
  readonly message: string;
}

/** A place in NetLogo text. Lines and columns count from 1. */
export interface Position {
  readonly source: string;
  readonly line: number;
  readonly column: number;
}

export type ErrorKind = 'compile' | 'runtime' | 'file' | 'request';

export interface ErrorDetails {
  readonly position?: Position;
  /** The agent that was running the code, such as `turtle 3`. */
  readonly agent?: string;
  readonly primitive?: string;
  /** The procedures that were running, innermost first. */
  readonly calls?: readonly string[];
  /** The same procedures, each with the place that it had got to. */
  readonly stack?: readonly (Position & { readonly procedure: string })[];
  /** For a name that does not exist, the nearest one that does. */
  readonly suggestion?: string;
  /** What the code printed before it failed. */
  readonly output?: string;
}

/** What every function here throws. `message` is NetLogo's own one-line wording. The model stays usable. */
export declare class HubbubError extends Error {
  constructor(kind: ErrorKind, message: string, details?: ErrorDetails);
  readonly kind: ErrorKind;
  readonly details: ErrorDetails;
}

/** An open model. Its methods run on the caller's thread, and return when the model's code has finished. */
export interface OpenModel {
  readonly warnings: readonly Warning[];

  /** Runs code as one Command Center entry. */
  command(code: string, options?: CommandOptions): Printed;
  report(code: string, options?: RunOptions): LogoValue;
  /** Like `report`, with the value's text and what was printed. */
  evaluate(code: string, options?: RunOptions): Result;
  /** Presses the teacher's button that has this label. */
  press(label: string, options?: PressOptions): Printed;

  /** A scripted student enters. Before `hubnet-reset` they wait for it. */
  join(name: string): void;
  leave(name: string): void;
  /** The student uses a widget. The value is queued without a check against the client interface. */
  send(name: string, tag: string, value: Literal): void;
  screen(name: string): Screen;

  /** Moves a manual clock. */
  advance(seconds: number): void;

  /** These write what the primitive of the same name writes. A relative path starts at the working directory. */
  exportWorld(path: string): void;
  exportPlot(plot: string, path: string): void;
  exportAllPlots(path: string): void;
  exportOutput(path: string): void;
  exportView(path: string): void;
}

/** Reads and compiles a `.nlogo` or `.nlogox` file. It does not run `startup`. Open models share nothing. */
export declare function openModel(path: string, options?: OpenOptions): Promise<OpenModel>;
