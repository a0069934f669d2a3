import type { LinkShape, ShapeElement, TurtleShape } from '@hubbub/protocol';
import type { Model } from '../model.ts';
import { writeFlatExperiment } from '../write-experiments.ts';
import { optional } from '../xml-writer.ts';
import { writeExtras } from './extras.ts';
import { SECTIONS, type SectionName } from './read.ts';
import { writeDiagram } from './write-diagram.ts';
import { writeWidget } from './write-widgets.ts';

const SEPARATOR = '@#$#@#$#@\n';

export function writeNlogo(model: Model, release: string): string {
  const sections: Record<SectionName, string> = {
    code: model.code,
    widgets: model.widgets.map((widget) => writeWidget(widget, 'widgets')).join('\n'),
    info: model.info,
    turtleShapes: model.turtleShapes.map(writeTurtleShape).join('\n'),
    version: release,
    previewCommands: model.previewCommands,
    systemDynamics: model.systemDynamics ? writeDiagram(model.systemDynamics) : '',
    experiments: optional('experiments', model.experiments.map(writeFlatExperiment)).join('\n'),
    clientWidgets: model.clientWidgets.map((widget) => writeWidget(widget, 'clientWidgets')).join('\n'),
    linkShapes: model.linkShapes.map(writeLinkShape).join('\n'),
    settings: model.settings.snapToGrid ? '1' : '0',
    extras: writeExtras(model),
  };
  return SECTIONS.map((name) => (sections[name] === '' ? '' : `${sections[name]}\n`)).join(SEPARATOR);
}

function writeTurtleShape({ name, rotatable, editableColorIndex, elements }: TurtleShape): string {
  return `${[name, rotatable, editableColorIndex, ...elements.map(writeElement)].join('\n')}\n`;
}

function writeElement(part: ShapeElement): string {
  const name = part.kind[0].toUpperCase() + part.kind.slice(1);
  const paint = [name, part.color, ...('filled' in part ? [part.filled] : []), part.recolored];
  if (part.kind === 'polygon') return [...paint, ...part.points].join(' ');
  if (part.kind === 'circle') return [...paint, part.x, part.y, part.diameter].join(' ');
  return [...paint, part.x1, part.y1, part.x2, part.y2].join(' ');
}

function writeLinkShape({ name, curviness, lines, indicator }: LinkShape): string {
  const written = lines.map(({ offset, visible, dashes }) => [offset, visible ? 1 : 0, ...dashes].join(' '));
  return [name, curviness, ...written, writeTurtleShape(indicator)].join('\n');
}
