import { createScene } from '../../scene.ts';
import { DEFAULT_LINK_SHAPES, DEFAULT_TURTLE_SHAPES } from '../default-shapes.ts';

export const RED = 0xff0000ff;
export const GREEN = 0x00ff00ff;
export const BLUE = 0x0000ffff;
export const WHITE = 0xffffffff;
export const BLACK = 0x000000ff;

export const turtle = (who, fields = {}) => ({
  who,
  layer: 0,
  x: 0,
  y: 0,
  heading: 0,
  size: 1,
  color: RED,
  shape: 'circle',
  lineThickness: 0,
  hidden: false,
  label: '',
  labelColor: WHITE,
  ...fields,
});

export const link = (id, end1, end2, fields = {}) => ({
  id,
  layer: 0,
  end1,
  end2,
  directed: false,
  color: GREEN,
  shape: 'default',
  thickness: 0,
  hidden: false,
  label: '',
  labelColor: WHITE,
  ...fields,
});

export const trail = (x0, y0, x1, y1, fields = {}) => ({
  kind: 'line',
  x0,
  y0,
  x1,
  y1,
  width: 10,
  color: BLUE,
  erase: false,
  ...fields,
});

/** A wrapping world from -5 to 5, with patches of 20 pixels, unless `world` says otherwise. */
export function sceneOf({ world = {}, turtles = [], links = [], patches = [], ...rest } = {}) {
  const dimensions = { minPxcor: -5, maxPxcor: 5, minPycor: -5, maxPycor: 5, wrapX: true, wrapY: true, ...world };
  const scene = createScene(dimensions, 20, 12);
  const columns = dimensions.maxPxcor - dimensions.minPxcor + 1;
  for (const { x, y, color, label } of patches) {
    const index = (dimensions.maxPycor - y) * columns + x - dimensions.minPxcor;
    if (color) scene.patchColors[index] = color;
    if (label) scene.patchLabels.set(index, { label, labelColor: WHITE });
  }
  return Object.assign(scene, {
    turtles: new Map(turtles.map((each) => [each.who, each])),
    links: new Map(links.map((each) => [each.id, each])),
    turtleShapes: DEFAULT_TURTLE_SHAPES,
    linkShapes: DEFAULT_LINK_SHAPES,
    ...rest,
  });
}
