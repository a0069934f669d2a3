import type { LinkShape, ShapeElement, TurtleShape } from '@hubbub/protocol';
import type { Figure, Model, Resource } from '../model.ts';
import { writeExperiment } from '../write-experiments.ts';
import { element, optional, type Xml } from '../xml-writer.ts';
import { writeWidget } from './write-widgets.ts';

export function writeNlogox(model: Model, release: string): string {
  const diagram = model.systemDynamics;
  const root = element('model', { version: release, snapToGrid: model.settings.snapToGrid }, [
    element('code', {}, model.code),
    element('widgets', {}, model.widgets.map(writeWidget)),
    element('info', {}, model.info),
    element('turtleShapes', {}, model.turtleShapes.map(writeTurtleShape)),
    element('linkShapes', {}, model.linkShapes.map(writeLinkShape)),
    optional('previewCommands', model.previewCommands),
    diagram ? element('systemDynamics', { dt: diagram.dt }, diagram.figures.map(writeFigure)) : [],
    optional('experiments', model.experiments.map(writeExperiment)),
    optional('hubNetClient', model.clientWidgets.map(writeWidget)),
    model.otherSections,
    writeResources(model.resources),
  ]);
  return `<?xml version="1.0" encoding="utf-8"?>\n${root.join('\n')}\n`;
}

export function writeResources(resources: readonly Resource[]): Xml {
  return optional(
    'resources',
    resources.map(({ name, extension, data }) => element('resource', { name, extension }, data)),
  );
}

function writeTurtleShape({ name, rotatable, editableColorIndex, elements }: TurtleShape): Xml {
  return element('shape', { name, rotatable, editableColorIndex }, elements.map(writeElement));
}

function writeElement(part: ShapeElement): Xml {
  const rgba = (part.color << 8) | (part.color >>> 24);
  const paint = { color: rgba, filled: 'filled' in part ? part.filled : undefined, marked: part.recolored };
  if (part.kind === 'circle') return element('circle', { ...paint, x: part.x, y: part.y, diameter: part.diameter });
  if (part.kind !== 'polygon') {
    return element(part.kind, { ...paint, startX: part.x1, startY: part.y1, endX: part.x2, endY: part.y2 });
  }
  const points = part.points.flatMap((x, index) =>
    index % 2 ? [] : [element('point', { x, y: part.points[index + 1] })],
  );
  return element('polygon', paint, points);
}

function writeLinkShape({ name, curviness, lines, indicator }: LinkShape): Xml {
  const written = lines.map(({ offset, visible, dashes }) =>
    element(
      'line',
      { x: offset, visible },
      dashes.map((value) => element('dash', { value })),
    ),
  );
  return element('shape', { name, curviness }, [
    element('lines', {}, written),
    element('indicator', {}, [writeTurtleShape(indicator)]),
  ]);
}

function writeFigure(figure: Figure): Xml {
  const place = 'x' in figure ? { x: figure.x, y: figure.y } : { startFigure: figure.from, endFigure: figure.to };
  if (!('name' in figure)) return element(figure.kind, place);
  const allowNegative = figure.kind === 'stock' ? figure.allowNegative : undefined;
  const bivalent = figure.kind === 'rate' ? figure.bivalent : undefined;
  return element(figure.kind, { name: figure.name, allowNegative, bivalent, ...place }, figure.expression);
}
