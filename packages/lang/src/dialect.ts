import type { Version } from './model/model.ts';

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
  /** Plots grow their axes in the later way. */
  readonly newPlotGrowth: boolean;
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
    newPlotGrowth: isAtLeast(version, [7, 0, 0]),
  };
}
