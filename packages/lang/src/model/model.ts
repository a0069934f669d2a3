import type { LinkShape, Literal, TurtleShape, ViewWidget, Widget } from '@hubbub/protocol';

/** The NetLogo release that saved a file: major, minor, patch. */
export type Version = readonly [number, number, number];

/** The values that an experiment gives one variable. */
export type ValueSet =
  | { readonly kind: 'enumerated'; readonly variable: string; readonly values: readonly Literal[] }
  | {
      readonly kind: 'stepped';
      readonly variable: string;
      readonly first: number;
      readonly step: number;
      readonly last: number;
    };

/** A BehaviorSpace experiment. Code that its author left out is empty. */
export interface Experiment {
  readonly name: string;
  readonly repetitions: number;
  readonly sequentialRunOrder: boolean;
  readonly runMetricsEveryStep: boolean;
  /** In steps. Zero means no limit. */
  readonly timeLimit: number;
  readonly preExperiment: string;
  readonly setup: string;
  readonly go: string;
  readonly postRun: string;
  readonly postExperiment: string;
  readonly exitCondition: string;
  readonly runMetricsCondition: string;
  readonly metrics: readonly string[];
  readonly constants: readonly ValueSet[];
  readonly subExperiments: readonly (readonly ValueSet[])[];
}

/** A file bundled in the model. */
export interface Resource {
  readonly name: string;
  readonly extension: string;
  /** As saved: Base64 for a picture or other binary file, the text itself otherwise. */
  readonly data: string;
}

interface Placed {
  readonly x: number;
  readonly y: number;
}

/** The ends of a connection, as indexes into the diagram's figures. */
interface Connecting {
  readonly from: number;
  readonly to: number;
}

interface Formula {
  readonly name: string;
  /** A NetLogo reporter: a stock's first value, a variable's value or a flow's rate. */
  readonly expression: string;
}

export type Figure =
  | ({ readonly kind: 'stock'; readonly allowNegative: boolean } & Formula & Placed)
  | ({ readonly kind: 'converter' } & Formula & Placed)
  | ({ readonly kind: 'reservoir' } & Placed)
  | ({ readonly kind: 'rate'; readonly bivalent: boolean } & Formula & Connecting)
  | ({ readonly kind: 'binding' } & Connecting);

/** A System Dynamics diagram. */
export interface Diagram {
  readonly dt: number;
  readonly figures: readonly Figure[];
}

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
  readonly experiments: readonly Experiment[];
  readonly resources: readonly Resource[];
  /** Commands that make the model's preview picture. Empty for the usual ones. */
  readonly previewCommands: string;
  readonly settings: { readonly snapToGrid: boolean };
  readonly systemDynamics: Diagram | null;
  /** The XML of `.nlogox` sections that Hubbub does not know, kept so that saving loses nothing. */
  readonly otherSections: readonly string[];
}

/** What a format's reader finds. `readModel` derives the rest and fills in what is missing. */
export type SavedModel = Omit<Model, 'version' | 'view' | 'systemDynamicsCode'> & { readonly release: string };
