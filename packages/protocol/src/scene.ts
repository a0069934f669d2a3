import type { Rgba } from './colors.ts';
import type { DrawingOperation } from './drawing.ts';
import type { LinkShape, TurtleShape } from './shapes.ts';
import type { WorldDimensions } from './widgets.ts';

export interface SceneLabel {
  /** As it is shown: already printed, and empty when there is none. */
  label: string;
  labelColor: Rgba;
}

export interface SceneTurtle extends SceneLabel {
  readonly who: number;
  /** Its breed: 0 for plain turtles, then 1, 2 and so on as declared. Higher is on top, but plain turtles are topmost. */
  layer: number;
  x: number;
  y: number;
  heading: number;
  size: number;
  color: Rgba;
  /** An unknown name is drawn as `default`. */
  shape: string;
  /** In patches. 0 is a hairline. */
  lineThickness: number;
  hidden: boolean;
}

export interface SceneLink extends SceneLabel {
  /** Grows in the order of creation, which is the draw order inside a layer. */
  readonly id: number;
  /** As for a turtle. */
  layer: number;
  /** The `who` of each end. */
  end1: number;
  end2: number;
  directed: boolean;
  color: Rgba;
  shape: string;
  /** In patches. 0 is a hairline. */
  thickness: number;
  hidden: boolean;
}

/** `id` is a turtle's `who`, a link's `id`, or a patch's index in `patchColors`. */
export interface SceneAgent {
  readonly kind: 'turtle' | 'patch' | 'link';
  readonly id: number;
}

/** The view finds the target's position in the scene. A target that is not there counts as `observe`. */
export type ScenePerspective =
  | { readonly mode: 'observe' }
  | {
      readonly mode: 'watch' | 'follow' | 'ride';
      readonly target: SceneAgent;
      /** A following student sees this many patches on each side of the target. Absent for the whole world. */
      readonly radius?: number;
    };

/** Each counter changes whenever its part does, so that a view can skip the rest. Only inequality matters. */
export interface SceneRevisions {
  /** `dimensions`, `patchSize`, `fontSize` and both lists of shapes. */
  world: number;
  patchColors: number;
  patchLabels: number;
  turtles: number;
  links: number;
  /** Changes when `drawing` was emptied or replaced. Appending to it needs no change. */
  drawingEpoch: number;
  perspective: number;
}

/** All that a view draws, with a student's overrides already applied. Its producer changes it in place. */
export interface Scene {
  dimensions: WorldDimensions;
  /** In the author's pixels, as is `fontSize`. */
  patchSize: number;
  fontSize: number;
  /** One `Rgba` a patch, row by row from the top left (min-pxcor, max-pycor). */
  patchColors: Uint32Array;
  /** Only the patches that have a label, by their index in `patchColors`. */
  patchLabels: Map<number, SceneLabel>;
  /** By `who`, in any order. Hidden turtles are here too, since links end at them. */
  turtles: Map<number, SceneTurtle>;
  /** By `id`, in any order. */
  links: Map<number, SceneLink>;
  turtleShapes: readonly TurtleShape[];
  linkShapes: readonly LinkShape[];
  /** What has been drawn since the drawing was last cleared, oldest first. */
  drawing: DrawingOperation[];
  perspective: ScenePerspective;
  readonly revisions: SceneRevisions;
}

const OPAQUE_BLACK: Rgba = 0x000000ff;

/** A world of black patches with nothing on it. */
export function createScene(dimensions: WorldDimensions, patchSize = 13, fontSize = 10): Scene {
  const { minPxcor, maxPxcor, minPycor, maxPycor } = dimensions;
  return {
    dimensions,
    patchSize,
    fontSize,
    patchColors: new Uint32Array((maxPxcor - minPxcor + 1) * (maxPycor - minPycor + 1)).fill(OPAQUE_BLACK),
    patchLabels: new Map(),
    turtles: new Map(),
    links: new Map(),
    turtleShapes: [],
    linkShapes: [],
    drawing: [],
    perspective: { mode: 'observe' },
    revisions: { world: 0, patchColors: 0, patchLabels: 0, turtles: 0, links: 0, drawingEpoch: 0, perspective: 0 },
  };
}

/** Repacks a colour from the ARGB order of model files. */
export function rgbaFromArgb(argb: number): Rgba {
  return ((argb << 8) | (argb >>> 24)) >>> 0;
}
