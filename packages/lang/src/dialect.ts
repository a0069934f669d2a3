import type { Version } from './model/model.ts';
import type { CommandName, ReporterName } from './primitives/index.ts';

/** The ways in which NetLogo's versions differ. The version that saved a file governs how it compiles and runs. */
export interface Dialect {
  /** `diffuse` and `diffuse4` do their arithmetic in the later order. */
  readonly orderedDiffusion: boolean;
  /** `in-radius` and `in-cone` find agents in the later order. */
  readonly newRadiusOrder: boolean;
  /** `ifelse-value` binds more loosely than any operator, instead of like any other reporter. */
  readonly looseIfelseValue: boolean;
  /** Degrees and radians convert with one multiplication, not a division and a multiplication. */
  readonly singleStepAngles: boolean;
  /** The 64-bit draw behind `random` joins its two words bitwise, instead of adding the low one as a signed number. */
  readonly bitwiseLongDraw: boolean;
  /** Links that share both ends sort by the order in which their breeds were declared, not by a hash of their names. */
  readonly declaredLinkOrder: boolean;
  /** `tan` is exactly 0 at multiples of 180, and an error halfway between them. */
  readonly exactTangent: boolean;
  /** `random-seed` seeds the generator that plot code uses, too. */
  readonly seedsPlotGenerator: boolean;
  /** `round` and `precision` round a number's printed digits, instead of scaling it in binary. */
  readonly decimalRounding: boolean;
  /** `turtles-on` a set of turtles finds each turtle once, even when several of the set share its patch. */
  readonly distinctTurtlesOn: boolean;
  /** Plots grow their axes in the later way. */
  readonly newPlotGrowth: boolean;
  /** A bare `word` or `list` used as an anonymous procedure takes every value that it is given, not its usual count. */
  readonly variadicConcise: boolean;
  /** A reporter procedure that never reports is refused, and so is a variable that a breed has twice. */
  readonly strictDeclarations: boolean;
}

export function isAtLeast(version: Version, since: Version): boolean {
  return (version[0] - since[0] || version[1] - since[1] || version[2] - since[2]) >= 0;
}

export function dialectOf(version: Version): Dialect {
  return {
    orderedDiffusion: isAtLeast(version, [6, 0, 3]),
    newRadiusOrder: isAtLeast(version, [6, 1, 0]),
    looseIfelseValue: isAtLeast(version, [6, 1, 0]),
    singleStepAngles: isAtLeast(version, [6, 3, 0]),
    bitwiseLongDraw: isAtLeast(version, [7, 0, 0]),
    declaredLinkOrder: isAtLeast(version, [6, 2, 1]),
    exactTangent: isAtLeast(version, [6, 3, 0]),
    seedsPlotGenerator: isAtLeast(version, [6, 4, 0]),
    decimalRounding: isAtLeast(version, [7, 0, 0]),
    distinctTurtlesOn: isAtLeast(version, [7, 0, 0]),
    newPlotGrowth: isAtLeast(version, [7, 0, 0]),
    variadicConcise: isAtLeast(version, [6, 3, 0]),
    strictDeclarations: isAtLeast(version, [7, 0, 0]),
  };
}

/** Primitives that arrived after NetLogo 5.0, under a release that is sure to have them. */
const ARRIVALS: readonly (readonly [Version, readonly CommandName[], readonly ReporterName[]])[] = [
  [
    [6, 0, 0],
    ['clear-globals', 'stop-inspecting', 'stop-inspecting-dead-agents'],
    ['behaviorspace-experiment-name', 'is-anonymous-command?', 'is-anonymous-reporter?', 'netlogo-web?', 'range'],
  ],
  [[6, 0, 2], ['set-plot-background-color'], ['insert-item']],
  [[6, 1, 0], [], ['up-to-n-of']],
  [[6, 4, 0], [], ['who-are-not']],
  [
    [7, 0, 0],
    ['auto-plot-x-off', 'auto-plot-x-on', 'auto-plot-y-off', 'auto-plot-y-on', 'set-topology'],
    ['autoplotx?', 'autoploty?', 'home-directory'],
  ],
];

const ARRIVAL_OF: ReadonlyMap<string, Version> = new Map(
  ARRIVALS.flatMap(([version, commands, reporters]) =>
    [...commands, ...reporters].map((name) => [name, version] as const),
  ),
);

/** Whether a file of this version may have a meaning of its own for the primitive's name. */
export function predatesPrimitive(version: Version, name: string): boolean {
  const arrival = ARRIVAL_OF.get(name);
  return arrival !== undefined && !isAtLeast(version, arrival);
}
