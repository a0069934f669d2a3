import {
  type Camera,
  type SceneTurtle,
  shapeAsShown,
  shapeLineWidth,
  speckSide,
  type TurtleShape,
} from '@hubbub/protocol';

/** Stands in for a turtle too small to show its shape. */
const SPECK: TurtleShape = {
  name: '',
  rotatable: false,
  editableColorIndex: 0,
  elements: [{ kind: 'rectangle', filled: true, recolored: true, color: 0, x1: 0, y1: 0, x2: 300, y2: 300 }],
};

/** What a crowd draws for a turtle, in pixels. A `size` of 0 or less is nothing. */
export interface Figure {
  readonly shape: TurtleShape;
  readonly size: number;
  readonly lineWidth: number;
  readonly heading: number;
}

export function figureOf(camera: Camera, turtle: SceneTurtle, shapeNamed: (name: string) => TurtleShape): Figure {
  const speck = speckSide(camera, turtle.size);
  const shape = speck === undefined ? shapeAsShown(shapeNamed(turtle.shape), camera.patchSize, turtle) : SPECK;
  const size = speck ?? turtle.size * camera.scale;
  const lineWidth = shapeLineWidth(camera, turtle.lineThickness, size);
  return { shape, size, lineWidth, heading: shape.rotatable ? turtle.heading : 0 };
}
