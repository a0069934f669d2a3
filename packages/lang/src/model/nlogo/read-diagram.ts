import type { FileText } from '../file-text.ts';
import type { Diagram, Figure } from '../model.ts';
import { Block, isBlank, type Line, splitFields } from './lines.ts';

const FIGURE = /\.(StockFigure|ConverterFigure|ReservoirFigure|RateConnection|BindingConnection)$/;

/**
 * After `dt`, the section is a serialised drawing with one object to a line, led by its Java class. A figure's line is
 * followed by those of its parts, and `REF n` stands for the object on line n, counting the drawing's own as 0.
 */
export function readDiagram(file: FileText, section: readonly Line[]): Diagram | null {
  const [first, ...lines] = section.filter((line) => !isBlank(line));
  if (!first) return null;
  file.places.set('systemDynamicsCode', { start: first.start, quoting: 'none' });
  const dt = file.number(first.text, first.start, "the System Dynamics diagram's dt");
  const objects = lines.map((line) => new Block(file, splitFields(line), 'a System Dynamics figure'));
  const figureLines = objects.flatMap((object, line) => (FIGURE.test(object.word(0, '')) ? [line] : []));
  const figureOnLine = new Map(figureLines.map((line, index) => [line, index]));

  const figures = figureLines.map((line, index): Figure => {
    const own = objects[line];
    const part = (number: number): Block => {
      if (!objects[line + number]?.lines.length) throw own.damaged(0, 'a System Dynamics figure ends too soon');
      return objects[line + number];
    };
    const formula = (fields: Block, nameAt: number, expressionAt: number): { name: string; expression: string } => {
      fields.word(2);
      const { text, start } = fields.lines[expressionAt];
      file.places.set(`systemDynamics.figures.${index}.expression`, { start, quoting: 'backslash' });
      return { name: fields.word(nameAt), expression: text };
    };
    const kind = FIGURE.exec(own.word(0))?.[1];
    if (kind === 'RateConnection' || kind === 'BindingConnection') {
      const [from, to] = [1, 2].map((end) => figureOnLine.get(part(end).number(2)) ?? -1);
      if (kind === 'BindingConnection') return { kind: 'binding', from, to };
      // The rate's last field follows its two ends, and a reservoir among them takes a line of its own.
      const last = objects[(figureLines[index + 1] ?? objects.length) - 1];
      return { kind: 'rate', ...formula(part(3), 2, 1), from, to, bivalent: last.lines.at(-1)?.text === '1' };
    }
    const corner = { x: own.number(own.lines.length - 4), y: own.number(own.lines.length - 3) };
    if (kind === 'ReservoirFigure') return { kind: 'reservoir', ...corner };
    if (kind === 'ConverterFigure') return { kind: 'converter', ...formula(part(1), 2, 1), ...corner };
    return { kind: 'stock', ...formula(part(1), 1, 2), ...corner, allowNegative: part(1).number(3) === 0 };
  });
  return { dt, figures };
}
