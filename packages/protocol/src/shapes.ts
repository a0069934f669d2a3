interface Paint {
  /** Signed 32-bit ARGB. */
  readonly color: number;
  /** Drawn in the agent's colour instead of its own. */
  readonly recolored: boolean;
}

/** Coordinates lie on a 300 by 300 grid, with y downwards and the agent at (150, 150), facing up. */
export type ShapeElement = Paint &
  (
    | { readonly kind: 'line'; readonly x1: number; readonly y1: number; readonly x2: number; readonly y2: number }
    | {
        readonly kind: 'rectangle';
        readonly filled: boolean;
        readonly x1: number;
        readonly y1: number;
        readonly x2: number;
        readonly y2: number;
      }
    /** `x` and `y` are the top left corner of the circle's bounding square. */
    | {
        readonly kind: 'circle';
        readonly filled: boolean;
        readonly x: number;
        readonly y: number;
        readonly diameter: number;
      }
    /** `points` is x0, y0, x1, y1 and so on. */
    | { readonly kind: 'polygon'; readonly filled: boolean; readonly points: readonly number[] }
  );

export interface TurtleShape {
  readonly name: string;
  readonly rotatable: boolean;
  readonly editableColorIndex: number;
  readonly elements: readonly ShapeElement[];
}

export interface LinkLine {
  /** Sideways from the link's centre line, in patches. */
  readonly offset: number;
  readonly visible: boolean;
  /** Alternating lengths of ink and gap. */
  readonly dashes: readonly number[];
}

export interface LinkShape {
  readonly name: string;
  readonly curviness: number;
  readonly lines: readonly LinkLine[];
  /** Marks the direction of a directed link. */
  readonly indicator: TurtleShape;
}
