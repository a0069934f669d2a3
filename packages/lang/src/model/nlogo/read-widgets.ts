import type {
  AgentKind,
  Box,
  ChooserWidget,
  InputWidget,
  Literal,
  PenDefinition,
  PlotWidget,
  ViewWidget,
  Widget,
} from '@hubbub/protocol';
import { parseConstant } from '../constants.ts';
import { excerpt } from '../errors.ts';
import { unescapeText } from '../escapes.ts';
import type { FileText } from '../file-text.ts';
import { choiceIndex, DEFAULT_VIEW, PEN_MODES, TRANSPARENT, WHITE } from '../widget-defaults.ts';
import { Block, groupLines, isBlank, type Line, splitFields } from './lines.ts';
import { noteArgb } from './note-colors.ts';

export type Interface = 'widgets' | 'clientWidgets';

/** `client` is set for the students' interface, whose widgets have no code and escape some lines differently. */
type Reader = (block: Block, path: string, client: boolean) => Widget;

const AGENT_KINDS: readonly AgentKind[] = ['observer', 'turtle', 'patch', 'link'];

export const INPUT_TYPES = new Map<string, InputWidget['type']>([
  ['Number', 'number'],
  ['Color', 'color'],
  ['String', 'string'],
  ['String (reporter)', 'reporter'],
  ['String (commands)', 'command'],
]);

const READERS = new Map<string, Reader>(
  Object.entries<Reader>({
    BUTTON: (block, path, client) => ({
      kind: 'button',
      ...compactBox(block),
      display: block.text(5),
      code: client ? '' : block.code(6, `${path}.code`, 'backslash'),
      agent: AGENT_KINDS.find((kind) => !client && kind === block.word(10, '').toLowerCase()) ?? 'observer',
      forever: block.word(7) === 'T' && !client,
      disabledUntilTicks: block.word(15, '1') === '0',
      actionKey: [...block.text(12)][0] ?? '',
    }),
    SLIDER: (block, path, client) => ({
      kind: 'slider',
      ...compactBox(block),
      variable: variable(block, client),
      min: block.code(7, `${path}.min`, 'none'),
      max: block.code(8, `${path}.max`, 'none'),
      step: block.code(10, `${path}.step`, 'none') || block.word(10),
      value: block.number(9),
      units: block.text(12),
      vertical: block.word(13, '') === 'VERTICAL',
    }),
    SWITCH: (block, _, client) => ({
      kind: 'switch',
      ...compactBox(block),
      variable: client ? block.escaped(6) || block.escaped(5) : block.text(6),
      value: block.number(7) === 0,
    }),
    CHOOSER: readChooser,
    CHOICE: readChooser,
    INPUTBOX: (block) => {
      const type = INPUT_TYPES.get(block.word(9, '')) ?? 'string';
      const value = type === 'number' || type === 'color' ? block.number(6) : block.escaped(6);
      const multiline = block.word(8, '0') === '1';
      return { kind: 'input', ...compactBox(block), variable: block.text(5), type, multiline, value };
    },
    MONITOR: (block, path) => ({
      kind: 'monitor',
      ...compactBox(block),
      display: block.text(5),
      code: block.code(6, `${path}.code`, 'backslash'),
      precision: block.number(7),
      fontSize: block.number(9, 11),
      units: '',
    }),
    OUTPUT: (block) => ({ kind: 'output', ...box(block), fontSize: block.number(5, 12) }),
    TEXTBOX: (block) => ({
      kind: 'note',
      ...box(block),
      text: block.escaped(5),
      markdown: false,
      fontSize: block.number(6, 11),
      color: noteArgb(block.number(7, 0)),
      background: block.word(8, '1') === '1' ? TRANSPARENT : WHITE,
    }),
    PLOT: readPlot,
    'GRAPHICS-WINDOW': readView,
    VIEW: readView,
  }),
);

export function readWidgets(file: FileText, lines: readonly Line[], list: Interface): Widget[] {
  // A field can be an empty line, so a blank line alone does not end a widget.
  const startsWidget = (index: number): boolean =>
    isBlank(lines[index - 1]) &&
    /^[A-Z][A-Z0-9-]+$/.test(lines[index].text.trim()) &&
    (READERS.has(lines[index].text.trim()) || /^-?\d+$/.test(lines[index + 1]?.text.trim() ?? '')) &&
    lines[index].text.trim() !== 'NIL';
  const widgets: Widget[] = [];
  for (const group of groupLines(lines, startsWidget)) {
    const kind = group[0].text.trim();
    const read = READERS.get(kind);
    const path = `${list}.${widgets.length}`;
    if (read) widgets.push(read(new Block(file, group, `a ${kind} widget`), path, list === 'clientWidgets'));
    else if (!/^[A-Z][A-Z0-9-]+$/.test(kind)) throw file.damaged(group[0].start, `${excerpt(kind)} is no widget`);
    // The Command Center was once a widget. It holds nothing of the author's.
    else if (kind !== 'CC-WINDOW') file.skipped.push(`A widget of the unknown kind ${kind} was left out.`);
  }
  return widgets;
}

function box(block: Block): Box {
  const x = block.number(1);
  const y = block.number(2);
  return { x, y, width: block.number(3) - x, height: block.number(4) - y };
}

function compactBox(block: Block): Box {
  return { ...box(block), compact: true };
}

/** Of a slider's or chooser's two names, a client goes by the first and the teacher's interface by the second. */
function variable(block: Block, client: boolean): string {
  return client ? block.escaped(5) : block.text(6);
}

function readChooser(block: Block, _: string, client: boolean): ChooserWidget {
  const line = block.word(7);
  // A client's list is escaped once more than the teacher's, except by early releases.
  const choices = (client ? parseConstant(`[${unescapeText(line)}]`) : undefined) ?? parseConstant(`[${line}]`);
  if (!Array.isArray(choices))
    throw block.damaged(7, `a chooser's choices should be constants, but are ${excerpt(line)}`);
  const index = choiceIndex(block.number(8, 0), choices);
  return {
    kind: 'chooser',
    ...compactBox(block),
    variable: variable(block, client),
    choices: choices.map(withoutNobody),
    index,
  };
}

/** Since NetLogo 6 a chooser cannot hold `nobody`, and offers the word instead. */
function withoutNobody(choice: Literal): Literal {
  return Array.isArray(choice) ? choice.map(withoutNobody) : (choice ?? 'nobody');
}

function readView(block: Block): ViewWidget {
  // Early releases have a centred world, given by its half-width and half-height.
  const centred = block.lines.length < 21;
  const [minPxcor, maxPxcor, minPycor, maxPycor] = centred
    ? [0 - block.number(5), block.number(5), 0 - block.number(6), block.number(6)]
    : [17, 18, 19, 20].map((index) => block.number(index));
  const view = { ...DEFAULT_VIEW, ...box(block), minPxcor, maxPxcor, minPycor, maxPycor };
  // A client's view saves only its place and the world's bounds.
  if (block.word(0) === 'VIEW') return { ...view, patchSize: view.width / Math.max(1, maxPxcor - minPxcor + 1) };
  return {
    ...view,
    wrapX: block.word(14, '1') === '1',
    wrapY: block.word(15, '1') === '1',
    patchSize: block.number(7),
    fontSize: block.number(9, view.fontSize),
    updateMode: block.word(21, '0') === '0' ? 'continuous' : 'ticks',
    showTickCounter: block.word(23, '1') === '1',
    tickCounterLabel: block.lines.length > 24 ? block.text(24) : view.tickCounterLabel,
    frameRate: block.number(25, view.frameRate),
  };
}

/** Notes the two string literals of a plot's or a pen's code, which files from before NetLogo 5 lack. */
function plotCode(file: FileText, literals: readonly Line[], path: string): { setupCode: string; updateCode: string } {
  const [setupCode, updateCode] = ['setupCode', 'updateCode'].map((field, index) => {
    if (literals[index]) file.places.set(`${path}.${field}`, { start: literals[index].start, quoting: 'backslash' });
    return literals[index]?.text ?? '';
  });
  return { setupCode, updateCode };
}

function readPlot(block: Block, path: string): PlotWidget {
  const pensAt = block.lines.findIndex((line, index) => index > 13 && line.text.trim() === 'PENS');
  const codeLine = pensAt === 14 ? undefined : block.lines[14];
  const penLines = pensAt === -1 ? [] : block.lines.slice(pensAt + 1).filter((line) => !isBlank(line));
  return {
    kind: 'plot',
    ...compactBox(block),
    display: block.text(5),
    xLabel: block.text(6),
    yLabel: block.text(7),
    xMin: block.number(8),
    xMax: block.number(9),
    yMin: block.number(10),
    yMax: block.number(11),
    autoPlotX: block.word(12) === 'true',
    autoPlotY: block.word(12) === 'true',
    legend: block.word(13) === 'true',
    ...plotCode(block.file, codeLine ? splitFields(codeLine) : [], path),
    pens: penLines.map((line, index) =>
      readPen(new Block(block.file, splitFields(line), 'a plot pen'), `${path}.pens.${index}`),
    ),
  };
}

function readPen(fields: Block, path: string): PenDefinition {
  const mode = PEN_MODES[fields.number(2)];
  if (!mode) throw fields.damaged(2, "a plot pen's mode should be 0, 1 or 2");
  return {
    name: fields.lines[0].text,
    interval: fields.number(1),
    mode,
    color: fields.number(3),
    inLegend: fields.word(4, 'true') === 'true',
    ...plotCode(fields.file, fields.lines.slice(5), path),
  };
}
