import type { LinkShape, TurtleShape } from '../shapes.ts';
import { line, OWN, polygon, turning } from './sketch.ts';

/** The shapes named `default`. They are apart from the other default shapes because every view falls back on them. */
export const BASIC_TURTLE_SHAPE: TurtleShape = turning('default', polygon(OWN, [150, 8, 256, 264, 150, 212, 44, 264]));

export const BASIC_LINK_SHAPE: LinkShape = {
  name: 'default',
  curviness: 0,
  lines: [
    { offset: -0.2, visible: false, dashes: [0, 1] },
    { offset: 0, visible: true, dashes: [1, 0] },
    { offset: 0.2, visible: false, dashes: [0, 1] },
  ],
  indicator: turning('link direction', line(OWN, 112, 198, 150, 148), line(OWN, 188, 198, 150, 148)),
};
