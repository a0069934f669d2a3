import type { LinkLine, LinkShape, ShapeElement, TurtleShape } from '@hubbub/protocol';
import { excerpt } from '../errors.ts';
import type { FileText } from '../file-text.ts';
import { Block, groupLines, isBlank, type Line } from './lines.ts';

export function readTurtleShapes(file: FileText, lines: readonly Line[]): TurtleShape[] {
  return shapeGroups(lines).map((group) => readTurtleShape(file, named(group, /^(true|false)$/)));
}

export function readLinkShapes(file: FileText, lines: readonly Line[]): LinkShape[] {
  return shapeGroups(lines).map((unnamed) => {
    const group = named(unnamed, /^-?[\d.]+(E-?\d+)?$/i);
    const block = new Block(file, group, 'a link shape');
    block.word(7);
    return {
      name: group[0].text,
      curviness: block.number(1),
      lines: group.slice(2, 5).map((line) => readLinkLine(file, line)),
      indicator: readTurtleShape(file, group.slice(5)),
    };
  });
}

function shapeGroups(lines: readonly Line[]): Line[][] {
  return groupLines(lines, (index) => isBlank(lines[index - 1]));
}

/** A shape whose name is empty starts with its second field. */
function named(group: Line[], secondField: RegExp): Line[] {
  const nameless = secondField.test(group[0].text.trim()) && !secondField.test(group[1]?.text.trim() ?? '');
  return nameless ? [{ text: '', start: group[0].start }, ...group] : group;
}

function readTurtleShape(file: FileText, group: readonly Line[]): TurtleShape {
  const block = new Block(file, group, 'a shape');
  return {
    name: group[0].text,
    rotatable: block.word(1) === 'true',
    editableColorIndex: block.number(2),
    elements: group.slice(3).map((line) => readElement(file, line)),
  };
}

function readLinkLine(file: FileText, line: Line): LinkLine {
  const words = line.text.trim().split(/\s+/);
  const [offset, visible, ...dashes] = words.map((word) => file.number(word, line.start, "a link line's field"));
  return { offset, visible: visible === 1, dashes };
}

function readElement(file: FileText, line: Line): ShapeElement {
  const [kind, ...words] = line.text.trim().split(/\s+/);
  const flagCount = kind === 'Line' ? 1 : 2;
  const number = (word: string | undefined): number => file.number(word, line.start, "a shape's field");
  const paint = { color: number(words[0]) | 0xff000000, recolored: words[flagCount] === 'true' };
  const filled = words[1] === 'true';
  const points = words.slice(flagCount + 1).map(number);
  const [x1, y1, x2, y2] = points;
  if (kind === 'Line' && points.length === 4) return { kind: 'line', ...paint, x1, y1, x2, y2 };
  if (kind === 'Rectangle' && points.length === 4) return { kind: 'rectangle', ...paint, filled, x1, y1, x2, y2 };
  if (kind === 'Circle' && points.length === 3) return { kind: 'circle', ...paint, filled, x: x1, y: y1, diameter: x2 };
  if (kind === 'Polygon' && points.length % 2 === 0) return { kind: 'polygon', ...paint, filled, points };
  throw file.damaged(line.start, `${excerpt(line.text)} is no line, rectangle, circle or polygon`);
}
