import { ModelFileError, threeDimensional } from '../errors.ts';
import { readExperiments } from '../experiments.ts';
import type { FileText } from '../file-text.ts';
import type { SavedModel } from '../model.ts';
import { Tag } from '../xml.ts';
import { applyExtras, EXTRAS } from './extras.ts';
import { type Line, splitLines } from './lines.ts';
import { readDiagram } from './read-diagram.ts';
import { readLinkShapes, readTurtleShapes } from './read-shapes.ts';
import { readWidgets } from './read-widgets.ts';

export const SEPARATOR_LINE = /(?<![^\n])@#\$#@#\$#@[ \t]*(?:\n|$)/;

export const SECTIONS = [
  'code',
  'widgets',
  'info',
  'turtleShapes',
  'version',
  'previewCommands',
  'systemDynamics',
  'experiments',
  'clientWidgets',
  'linkShapes',
  'settings',
  'extras',
] as const;
export type SectionName = (typeof SECTIONS)[number];

export function readNlogo(file: FileText): SavedModel {
  const sections = splitSections(file.text);
  try {
    return readSections(file, sections);
  } catch (error) {
    const last = sections[sections.length - 1];
    const linesBeforeLast = file.text.slice(0, last.start).split('\n').length - 1;
    if (!(error instanceof ModelFileError) || sections.length >= SECTIONS.length) throw error;
    if (error.line === undefined || error.line <= linesBeforeLast) throw error;
    const message = `This model file is cut short: it breaks off near line ${error.line}. Copy or download it again.`;
    throw new ModelFileError(message, { line: error.line, column: 1 });
  }
}

function splitSections(text: string): Line[] {
  const sections: Line[] = [];
  let start = 0;
  for (const separator of text.matchAll(new RegExp(SEPARATOR_LINE, 'g'))) {
    sections.push({ text: text.slice(start, Math.max(start, separator.index - 1)), start });
    start = separator.index + separator[0].length;
  }
  return [...sections, { text: text.slice(start), start }];
}

function readSections(file: FileText, sections: readonly Line[]): SavedModel {
  const section = (name: SectionName): Line => sections[SECTIONS.indexOf(name)] ?? { text: '', start: 0 };
  const lines = (name: SectionName): Line[] => splitLines(section(name).text, section(name).start);
  const xml = (name: SectionName): Tag | undefined => {
    const { text, start } = section(name);
    return text.trim() === '' ? undefined : Tag.parse(file, start, start + text.length);
  };
  const code = (name: SectionName): string => {
    file.places.set(name, { start: section(name).start, quoting: 'none' });
    return section(name).text;
  };
  const release = section('version').text.trim();
  if (release.includes('3D')) throw threeDimensional();
  const model: SavedModel = {
    release,
    code: code('code'),
    widgets: readWidgets(file, lines('widgets'), 'widgets'),
    clientWidgets: readWidgets(file, lines('clientWidgets'), 'clientWidgets'),
    info: section('info').text,
    turtleShapes: readTurtleShapes(file, lines('turtleShapes')),
    linkShapes: readLinkShapes(file, lines('linkShapes')),
    experiments: readExperiments(xml('experiments')),
    resources: [],
    previewCommands: code('previewCommands'),
    settings: { snapToGrid: section('settings').text.trim() === '1' },
    systemDynamics: readDiagram(file, lines('systemDynamics')),
    otherSections: [],
  };
  return section('extras').text.trimStart().startsWith(`<${EXTRAS}`) ? applyExtras(model, xml('extras')) : model;
}
