import { BASIC_LINK_SHAPE } from '../basic-shapes.ts';
import { OWN, polygon, upright } from '../sketch.ts';
import { BLACK, BLUE, GREEN, link, RED, sceneOf, trail, turtle, WHITE } from './scenes.ts';

const box = { wrapX: false, wrapY: false };
const follow = (id, radius?) => ({ mode: 'follow', target: { kind: 'turtle', id }, radius });
const ends = (x0, y0, x1, y1) => [turtle(0, { x: x0, y: y0, hidden: true }), turtle(1, { x: x1, y: y1, hidden: true })];
const stamp = {
  kind: 'turtle',
  shape: 'circle',
  x: 0,
  y: 0,
  heading: 0,
  size: 2,
  lineThickness: 0,
  color: RED,
  erase: false,
};
const lines = (...each) => each.map((line) => ({ offset: 0, visible: true, dashes: [1, 0], ...line }));
const linkShapes = (fields) => [{ ...BASIC_LINK_SHAPE, ...fields }];
/** Seven full blocks, which are solid in any font and about 60 pixels wide. */
const BLOCKS = '█'.repeat(7);

/**
 * Scenes, and colours that every way of drawing them must give. A probe is [x, y, colour], in patches from the
 * middle of the picture, with y upwards.
 */
// biome-ignore format: a line for the scene and a line for its probes
export const PICTURES = Object.entries({
  'patches have crisp edges, and north is up': [
    { patches: [{ x: -5, y: 5, color: RED }, { x: 2, y: -1, color: GREEN }] },
    [[-5, 5, RED], [2.47, -1, GREEN], [2.53, -1, BLACK], [2, 1, BLACK]],
  ],
  'a shape turns clockwise, unless it is not rotatable': [
    { turtles: [turtle(0, { x: -3, shape: 'arrow', size: 4, heading: 90 }), turtle(1, { x: 3, shape: 'triangle', size: 4, heading: 180 })] },
    [[-2.6, 0.9, RED], [-3.9, 0.9, BLACK], [4.2, -1.2, RED], [4.2, 1.2, BLACK]],
  ],
  'only the marked parts take the turtle’s colour, in their order': [
    { turtles: [turtle(0, { shape: 'target', size: 10, color: GREEN })], patches: [{ x: 0, y: 2, color: BLUE }] },
    [[0, 0, GREEN], [0, 1.7, BLACK], [0, 2.6, GREEN], [0, 4.5, GREEN]],
  ],
  'a transparent turtle lets the patch through, and a hidden one all of it': [
    { turtles: [turtle(0, { color: 0xff000080 }), turtle(1, { x: 2, hidden: true })], patches: [{ x: 0, y: 0, color: BLUE }] },
    [[0, 0, 0x80007fff], [2, 0, BLACK]],
  ],
  'line thickness is in patches': [
    { turtles: [turtle(0, { shape: 'line', size: 4, lineThickness: 1 })] },
    [[0.4, 1, RED], [0.6, 1, BLACK]],
  ],
  'a shape that leaves its square is cut off, but only at the commonest sizes': [
    {
      turtles: [turtle(0, { y: 2 }), turtle(1, { y: -2, size: 1.1 })],
      turtleShapes: [upright('default', polygon(OWN, [-150, 0, 450, 0, 450, 300, -150, 300]))],
    },
    [[0.35, 2, RED], [0.75, 2, BLACK], [0.75, -2, RED]],
  ],
  'a trail of many tiny steps is unbroken': [
    { drawing: Array.from({ length: 100 }, (_, step) => trail(step / 100, 1, (step + 1) / 100, 1, { width: 4 })) },
    [[0.1, 1, BLUE], [0.53, 1, BLUE], [1.3, 1, BLACK]],
  ],
  'an unknown shape is the default one': [
    { turtles: [turtle(0, { shape: '__proto__', size: 4 })] },
    [[0, 0, RED], [0, -1.4, BLACK]],
  ],
  'later breeds cover earlier ones, plain turtles cover all, and the young cover the old': [
    { turtles: [
      turtle(0, { layer: 2 }), turtle(1, { layer: 1, color: BLUE }), turtle(2, { x: 2 }), turtle(3, { x: 2, layer: 2, color: BLUE }),
      turtle(5, { x: 4 }), turtle(4, { x: 4, color: BLUE }),
    ] },
    [[0, 0, RED], [2, 0, RED], [4, 0, RED]],
  ],
  'a turtle on a torus’s corner shows in all four': [
    { turtles: [turtle(0, { x: 5.4, y: 5.4, size: 3 })] },
    [[5, 5, RED], [-5, 5, RED], [5, -5, RED], [-5, -5, RED]],
  ],
  'on a cylinder it shows in two': [
    { world: { wrapY: false }, turtles: [turtle(0, { x: 5.4, y: 5.4, size: 3 })] },
    [[5, 5, RED], [-5, 5, RED], [5, -5, BLACK], [-5, -5, BLACK]],
  ],
  'patch labels, the drawing, links and turtles lie in that order': [
    {
      patches: [{ x: 0, y: 3, label: BLOCKS }], drawing: [trail(0, -5, 0, 5)], links: [link(0, 0, 1, { thickness: 0.5 })],
      turtles: [...ends(-2, 0, 2, 0), turtle(2, { x: 1 })],
    },
    [[-0.9, 2.85, WHITE], [0, 2.85, BLUE], [0, 0, GREEN], [1, 0, RED]],
  ],
  'a label ends at its turtle’s lower right corner, and wraps': [
    { turtles: [turtle(0, { x: -5, label: BLOCKS, labelColor: GREEN })] },
    [[-4.7, -0.15, GREEN], [-4.3, -0.15, BLACK], [4.8, -0.15, GREEN]],
  ],
  'a link takes the short way round': [
    { turtles: ends(-4, 1, 4, 1), links: [link(0, 0, 1, { thickness: 0.3 })] },
    [[-5, 1, GREEN], [5, 1, GREEN], [0, 1, BLACK]],
  ],
  'a link in a box goes across': [
    { world: box, turtles: ends(-4, 1, 4, 1), links: [link(0, 0, 1, { thickness: 0.3 })] },
    [[-5, 1, BLACK], [0, 1, GREEN]],
  ],
  'a curved link bends to its left by half its curviness': [
    { turtles: ends(-2, 0, 2, 0), links: [link(0, 0, 1, { thickness: 0.3 })], linkShapes: linkShapes({ curviness: 4 }) },
    [[0, 2, GREEN], [0, 0, BLACK], [0, -2, BLACK]],
  ],
  'a link’s side lines are offset and dashed': [
    {
      turtles: ends(-2, 0, 2, 0), links: [link(0, 0, 1, { thickness: 0.25 })],
      linkShapes: linkShapes({ lines: lines({ offset: -0.2 }, { visible: false }, { offset: 0.2, dashes: [20, 20] }) }),
    },
    [[-0.5, -1, GREEN], [0, 0, BLACK], [-1.5, 1, GREEN], [-0.5, 1, BLACK], [0.5, 1, GREEN]],
  ],
  'a directed link is marked near its destination': [
    { turtles: ends(-2, 0, 2, 0), links: [link(0, 0, 1, { thickness: 0.2, directed: true })] },
    [[0.95, 0.3, GREEN], [0.95, -0.3, GREEN], [-0.95, 0.3, BLACK]],
  ],
  'erasing shows the patches again, and later ink covers it': [
    {
      patches: [{ x: 0, y: 0, color: GREEN }],
      drawing: [trail(-3, 0, 3, 0), { ...stamp, erase: true, color: 0x00000010 }, trail(-2, 2, 2, 2), trail(0, 1, 0, 3, { erase: true }), { ...stamp, x: 5, y: -3 }],
    },
    [[0, 0, GREEN], [2, 0, BLUE], [0, 2, BLACK], [1, 2, BLUE], [5, -3, RED], [-5.3, -3, RED]],
  ],
  'following moves the drawing with the world, across a wrapping edge': [
    { turtles: [turtle(0, { x: 5, y: 2 })], perspective: follow(0), drawing: [trail(-4, 0, -4, 4)], patches: [{ x: -5, y: 2, color: GREEN }] },
    [[0, 0, RED], [0.7, 0, GREEN], [2, 0, BLUE], [2, -3, BLACK], [-4, 2, BLACK]],
  ],
  'following in a box shows gray past the edge': [
    { world: box, turtles: [turtle(0, { x: 5 })], perspective: follow(0), drawing: [trail(3, 4, 5.5, 4, { width: 30 })] },
    [[0, 0, RED], [-3, 0, BLACK], [3, 0, 0xb4b4b4ff], [0.3, 4, BLUE], [0.8, 4, 0xb4b4b4ff]],
  ],
  'a follow radius magnifies patches and the drawing alike': [
    { turtles: [turtle(0, { size: 0.4 })], perspective: follow(0, 1), patches: [{ x: 1, y: 1, color: GREEN }], drawing: [trail(-1, -3, -1, 3)] },
    [[2, 2, GREEN], [5.3, 5.3, GREEN], [-3.7, 0, BLUE], [-3, 0, BLUE], [-2.5, 0, BLACK]],
  ],
  'watching shades all but the target': [
    { turtles: [turtle(0), turtle(1, { x: 4 })], perspective: { mode: 'watch', target: { kind: 'turtle', id: 0 } } },
    [[0, 0, RED], [0.8, 0, BLACK], [4, 0, 0x9b0014ff], [0, 4, 0x000014ff]],
  ],
  'a target that has gone leaves the plain view': [
    { turtles: [turtle(0, { x: 3 })], perspective: follow(7, 1) },
    [[3, 0, RED], [0, 0, BLACK]],
  ],
}).map(([name, [fields, probes]]) => ({ name, scene: sceneOf(fields), probes }));

/** Describes each probe whose colour is wrong in a picture of an 11 by 11 world. */
export function misses({ data, width, height }, probes) {
  return probes.flatMap(([x, y, color]) => {
    const at = 4 * (Math.floor(((5.5 - y) / 11) * height) * width + Math.floor(((5.5 + x) / 11) * width));
    const found = [...data.subarray(at, at + 4)];
    const wanted = [24, 16, 8, 0].map((shift) => (color >>> shift) & 0xff);
    return found.every((part, index) => Math.abs(part - wanted[index]) <= 3)
      ? []
      : `(${x}, ${y}) is ${found}, not ${wanted}`;
  });
}
