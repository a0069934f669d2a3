import type { LinkShape, ShapeElement, TurtleShape } from '@hubbub/protocol';
import type { Tag } from '../xml.ts';

export function readTurtleShape(tag: Tag): TurtleShape {
  return {
    name: tag.string('name'),
    rotatable: tag.boolean('rotatable'),
    editableColorIndex: tag.number('editableColorIndex', 0),
    elements: tag.children().flatMap(readElement),
  };
}

export function readLinkShape(tag: Tag): LinkShape {
  const indicator = tag.child('indicator')?.child('shape');
  if (!indicator) throw tag.damaged('a link shape has no <indicator>');
  return {
    name: tag.string('name'),
    curviness: tag.number('curviness', 0),
    lines: (tag.child('lines')?.children('line') ?? []).map((line) => ({
      offset: line.number('x'),
      visible: line.boolean('visible'),
      dashes: line.children('dash').map((dash) => dash.number('value')),
    })),
    indicator: readTurtleShape(indicator),
  };
}

function readElement(tag: Tag): ShapeElement[] {
  // This format has a shape's colours as RGBA, and every other colour as ARGB.
  const rgba = tag.number('color', -1);
  const paint = { color: (rgba >>> 8) | (rgba << 24), recolored: tag.boolean('marked') };
  const filled = tag.boolean('filled');
  switch (tag.name) {
    case 'line':
      return [{ kind: 'line', ...paint, ...ends(tag) }];
    case 'rectangle':
      return [{ kind: 'rectangle', ...paint, filled, ...ends(tag) }];
    case 'circle':
      return [
        { kind: 'circle', ...paint, filled, x: tag.number('x'), y: tag.number('y'), diameter: tag.number('diameter') },
      ];
    case 'polygon': {
      const points: number[] = [];
      for (const point of tag.children('point')) points.push(point.number('x'), point.number('y'));
      return [{ kind: 'polygon', ...paint, filled, points }];
    }
    default:
      tag.file.skipped.push(`A part of a shape, of the unknown kind <${tag.name}>, was left out.`);
      return [];
  }
}

function ends(tag: Tag): Record<'x1' | 'y1' | 'x2' | 'y2', number> {
  return { x1: tag.number('startX'), y1: tag.number('startY'), x2: tag.number('endX'), y2: tag.number('endY') };
}
