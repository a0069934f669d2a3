import { readExperiments } from '../experiments.ts';
import type { FileText } from '../file-text.ts';
import type { Diagram, Figure, Resource, SavedModel } from '../model.ts';
import { notAModel } from '../not-a-model.ts';
import { Tag } from '../xml.ts';
import { readLinkShape, readTurtleShape } from './read-shapes.ts';
import { readWidgets } from './read-widgets.ts';

const KNOWN_SECTIONS = new Set([
  'code',
  'widgets',
  'hubNetClient',
  'info',
  'turtleShapes',
  'linkShapes',
  'experiments',
  'resources',
  'previewCommands',
  'systemDynamics',
]);

export function readNlogox(file: FileText): SavedModel {
  const root = Tag.parse(file, 0, file.text.length);
  if (root.name === 'experiments') throw notAModel('a BehaviorSpace setup file');
  if (root.name !== 'model') throw notAModel(root.name === 'svg' ? 'an SVG picture' : 'XML of another kind');
  const diagram = root.child('systemDynamics');
  return {
    release: root.string('version', 'NetLogo 7.0.0'),
    code: root.child('code')?.code('code') ?? '',
    widgets: readWidgets(root.child('widgets'), 'widgets'),
    clientWidgets: readWidgets(root.child('hubNetClient'), 'clientWidgets'),
    info: root.child('info')?.text ?? '',
    turtleShapes: root.child('turtleShapes')?.children('shape').map(readTurtleShape) ?? [],
    linkShapes: root.child('linkShapes')?.children('shape').map(readLinkShape) ?? [],
    experiments: readExperiments(root.child('experiments')),
    resources: readResources(root),
    previewCommands: root.child('previewCommands')?.code('previewCommands') ?? '',
    settings: { snapToGrid: root.boolean('snapToGrid') },
    systemDynamics: diagram ? readDiagram(diagram) : null,
    otherSections: root.children().flatMap((tag) => (KNOWN_SECTIONS.has(tag.name) ? [] : [tag.source])),
  };
}

export function readResources(parent: Tag): Resource[] {
  return (parent.child('resources')?.children('resource') ?? []).map((tag) => ({
    name: tag.string('name'),
    extension: tag.string('extension'),
    data: tag.text,
  }));
}

function readDiagram(diagram: Tag): Diagram {
  diagram.code('systemDynamicsCode');
  const tags = diagram.children().filter((tag) => /^(stock|converter|reservoir|rate|binding)$/.test(tag.name));
  return { dt: diagram.number('dt', 1), figures: tags.map(readFigure) };
}

function readFigure(tag: Tag, index: number): Figure {
  const formula = { name: tag.string('name'), expression: tag.code(`systemDynamics.figures.${index}.expression`) };
  if (tag.name === 'rate' || tag.name === 'binding') {
    const ends = { from: tag.number('startFigure'), to: tag.number('endFigure') };
    if (tag.name === 'binding') return { kind: 'binding', ...ends };
    return { kind: 'rate', ...formula, ...ends, bivalent: tag.boolean('bivalent') };
  }
  const corner = { x: tag.number('x', 0), y: tag.number('y', 0) };
  if (tag.name === 'reservoir') return { kind: 'reservoir', ...corner };
  if (tag.name === 'converter') return { kind: 'converter', ...formula, ...corner };
  return { kind: 'stock', ...formula, ...corner, allowNegative: tag.boolean('allowNegative', true) };
}
