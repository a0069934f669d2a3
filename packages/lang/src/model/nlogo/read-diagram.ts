import type { FileText } from '../file-text.ts';
import type { Diagram, Figure } from '../model.ts';
import { Block, isBlank, type Line, splitFields } from './lines.ts';

/** A serialised Java object: its class's short name, then its plain fields and the objects that it holds. */
interface Stored {
  readonly kind: string;
  readonly fields: Line[];
  readonly parts: (Stored | undefined)[];
}

/** How many objects each class holds. A connection has two arrow tips, then its two connectors. */
const PART_COUNTS = new Map([
  ['StockFigure', 1],
  ['ConverterFigure', 1],
  ['BindingConnection', 4],
  ['RateConnection', 5],
  ['WrappedRate', 2],
]);

/** Classes that another object's fields may follow, with how many are their own. */
const FIELD_COUNTS = new Map([
  ['WrappedReservoir', 0],
  ['WrappedStock', 3],
]);

const MAX_NESTING = 200;

/** After `dt`, the section is a serialised drawing that holds the figures. */
export function readDiagram(file: FileText, section: readonly Line[]): Diagram | null {
  const [first, ...lines] = section.filter((line) => !isBlank(line));
  if (!first) return null;
  file.places.set('systemDynamicsCode', { start: first.start, quoting: 'none' });
  const dt = file.number(first.text, first.start, "the System Dynamics diagram's dt");
  const stored = lines.length === 0 ? [] : readDrawing(file, lines);
  const indexes = new Map<Stored | undefined, number>(stored.map((figure, index) => [figure, index]));

  const figures = stored.map(({ kind, fields, parts }, index): Figure => {
    const block = (of: readonly Line[] = []): Block => new Block(file, [first, ...of], 'a System Dynamics figure');
    const element = block(parts.at(-1)?.fields);
    const formula = (nameAt: number, expressionAt: number): { name: string; expression: string } => {
      element.word(2);
      const { text, start } = element.lines[expressionAt];
      file.places.set(`systemDynamics.figures.${index}.expression`, { start, quoting: 'backslash' });
      return { name: element.lines[nameAt].text, expression: text };
    };
    const [from, to] = [2, 3].map((connector) => indexes.get(parts[connector]?.parts[0]) ?? -1);
    if (kind === 'BindingConnection') return { kind: 'binding', from, to };
    if (kind === 'RateConnection')
      return { kind: 'rate', ...formula(2, 1), from, to, bivalent: element.word(3) === '1' };
    const bounds = block(fields.slice(-4));
    const corner = { x: bounds.number(1), y: bounds.number(2) };
    if (kind === 'ReservoirFigure') return { kind: 'reservoir', ...corner };
    if (kind === 'ConverterFigure') return { kind: 'converter', ...formula(2, 1), ...corner };
    return { kind: 'stock', ...formula(1, 2), ...corner, allowNegative: element.word(3) === '0' };
  });
  return { dt, figures };
}

/** An object is written where it is first mentioned. After that it is `REF n`, with the drawing itself as 0. */
function readDrawing(file: FileText, lines: readonly Line[]): Stored[] {
  const tokens = lines.flatMap(splitFields);
  const objects: Stored[] = [];
  let at = 0;
  const atField = (): boolean => at < tokens.length && (tokens[at].quoted || !/^[a-z]/i.test(tokens[at].text));

  const readObject = (depth: number): Stored | undefined => {
    if (at >= tokens.length || depth > MAX_NESTING) {
      throw file.damaged(lines[lines.length - 1].start, 'the System Dynamics diagram is incomplete');
    }
    const { text } = tokens[at++];
    if (text === 'NULL') return undefined;
    if (text === 'REF') return objects[Number(tokens[at++]?.text)];
    const object: Stored = { kind: text.slice(text.lastIndexOf('.') + 1), fields: [], parts: [] };
    const { kind, fields, parts } = object;
    objects.push(object);
    const readFields = (): void => {
      while (atField() && fields.length < (FIELD_COUNTS.get(kind) ?? tokens.length)) fields.push(tokens[at++]);
    };
    readFields();
    const count = depth === 0 ? Number(fields[0]?.text) : kind.endsWith('Connector') ? 1 : (PART_COUNTS.get(kind) ?? 0);
    while (parts.length < count) {
      parts.push(readObject(depth + 1));
      readFields();
    }
    return object;
  };

  const figures = readObject(0)?.parts ?? [];
  return figures.filter((figure): figure is Stored =>
    /^(Stock|Converter|Reservoir)Figure$|^(Rate|Binding)Connection$/.test(figure?.kind ?? ''),
  );
}
