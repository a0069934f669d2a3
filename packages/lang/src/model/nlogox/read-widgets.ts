import type { Box, Literal, PenDefinition, PlotWidget, ViewWidget, Widget } from '@hubbub/protocol';
import { threeDimensional } from '../errors.ts';
import { readConstant } from '../experiments.ts';
import { BLACK, choiceIndex, DEFAULT_VIEW, PEN_MODES, TRANSPARENT } from '../widget-defaults.ts';
import type { Tag } from '../xml.ts';

type Reader = (tag: Tag, path: string) => Widget;

const READERS = new Map<string, Reader>(
  Object.entries<Reader>({
    button: (tag, path) => ({
      kind: 'button',
      ...box(tag),
      display: tag.string('display'),
      code: tag.code(`${path}.code`),
      agent: tag.oneOf('kind', ['observer', 'turtle', 'patch', 'link'], 'observer'),
      forever: tag.boolean('forever'),
      disabledUntilTicks: tag.boolean('disableUntilTicks'),
      actionKey: [...tag.string('actionKey')][0] ?? '',
    }),
    slider: (tag, path) => ({
      kind: 'slider',
      ...box(tag),
      variable: variable(tag),
      min: tag.codeAttribute('min', `${path}.min`, '0'),
      max: tag.codeAttribute('max', `${path}.max`, '100'),
      step: tag.codeAttribute('step', `${path}.step`, '1'),
      value: tag.number('default'),
      units: tag.string('units'),
      vertical: tag.oneOf('direction', ['horizontal', 'vertical'], 'horizontal') === 'vertical',
    }),
    switch: (tag) => ({ kind: 'switch', ...box(tag), variable: variable(tag), value: tag.boolean('on') }),
    chooser: (tag) => {
      const choices = tag.children('choice').map(readChoice);
      const index = choiceIndex(tag.number('current', 0), choices);
      return { kind: 'chooser', ...box(tag), variable: variable(tag), choices, index };
    },
    input: (tag) => {
      const type = tag.oneOf('type', ['number', 'color', 'string', 'reporter', 'command'], 'string');
      const value = type === 'number' || type === 'color' ? tag.numericText() : tag.text;
      return { kind: 'input', ...box(tag), variable: variable(tag), type, multiline: tag.boolean('multiline'), value };
    },
    monitor: (tag, path) => ({
      kind: 'monitor',
      ...box(tag),
      display: tag.string('display'),
      code: tag.code(`${path}.code`),
      precision: tag.number('precision', 17),
      fontSize: tag.number('fontSize', 11),
      units: tag.string('units'),
    }),
    output: (tag) => ({ kind: 'output', ...box(tag), fontSize: tag.number('fontSize', 12) }),
    note: (tag) => ({
      kind: 'note',
      ...box(tag),
      text: tag.text,
      markdown: tag.boolean('markdown'),
      fontSize: tag.number('fontSize', 11),
      color: tag.number('textColorLight', BLACK),
      background: tag.number('backgroundLight', TRANSPARENT),
      ...(tag.has('textColorDark') && { darkColor: tag.number('textColorDark') }),
      ...(tag.has('backgroundDark') && { darkBackground: tag.number('backgroundDark') }),
    }),
    plot: readPlot,
    view: readView,
  }),
);

/** Reads the children of `<widgets>` or `<hubNetClient>`, which have one form. `path` is the list's in the model. */
export function readWidgets(parent: Tag | undefined, path: string): Widget[] {
  const widgets: Widget[] = [];
  for (const tag of parent?.children() ?? []) {
    if (tag.name === 'view3d') throw threeDimensional();
    const read = READERS.get(tag.name);
    if (read) widgets.push(read(tag, `${path}.${widgets.length}`));
    else tag.file.skipped.push(`A widget of the unknown kind <${tag.name}> was left out.`);
  }
  return widgets;
}

function box(tag: Tag): Box {
  return {
    x: tag.number('x', 0),
    y: tag.number('y', 0),
    width: tag.number('width', 100),
    height: tag.number('height', 40),
    ...(tag.string('sizeVersion') === '0' && { compact: true }),
  };
}

function variable(tag: Tag): string {
  return tag.string('variable', tag.string('display'));
}

function readChoice(tag: Tag): Literal {
  switch (tag.oneOf('type', ['string', 'double', 'boolean', 'list'], 'string')) {
    case 'string':
      return tag.string('value');
    case 'double':
      return tag.number('value');
    case 'boolean':
      return tag.boolean('value');
    case 'list':
      return readConstant(tag, tag.text);
  }
}

function plotCode(tag: Tag, path: string): { setupCode: string; updateCode: string } {
  return {
    setupCode: tag.child('setup')?.code(`${path}.setupCode`) ?? '',
    updateCode: tag.child('update')?.code(`${path}.updateCode`) ?? '',
  };
}

function readPlot(tag: Tag, path: string): PlotWidget {
  return {
    kind: 'plot',
    ...box(tag),
    display: tag.string('display'),
    xLabel: tag.string('xAxis'),
    yLabel: tag.string('yAxis'),
    xMin: tag.number('xMin', 0),
    xMax: tag.number('xMax', 10),
    yMin: tag.number('yMin', 0),
    yMax: tag.number('yMax', 10),
    autoPlotX: tag.boolean('autoPlotX', true),
    autoPlotY: tag.boolean('autoPlotY', true),
    legend: tag.boolean('legend'),
    ...plotCode(tag, path),
    pens: tag.children('pen').map(
      (pen, index): PenDefinition => ({
        name: pen.string('display'),
        interval: pen.number('interval', 1),
        mode: PEN_MODES[Number(pen.oneOf('mode', ['0', '1', '2'], '0'))],
        color: pen.number('color', BLACK),
        inLegend: pen.boolean('legend', true),
        ...plotCode(pen, `${path}.pens.${index}`),
      }),
    ),
  };
}

function readView(tag: Tag): ViewWidget {
  return {
    kind: 'view',
    ...box(tag),
    minPxcor: tag.number('minPxcor'),
    maxPxcor: tag.number('maxPxcor'),
    minPycor: tag.number('minPycor'),
    maxPycor: tag.number('maxPycor'),
    wrapX: tag.boolean('wrappingAllowedX', true),
    wrapY: tag.boolean('wrappingAllowedY', true),
    patchSize: tag.number('patchSize', DEFAULT_VIEW.patchSize),
    fontSize: tag.number('fontSize', DEFAULT_VIEW.fontSize),
    updateMode: tag.number('updateMode', 0) === 0 ? 'continuous' : 'ticks',
    frameRate: tag.number('frameRate', DEFAULT_VIEW.frameRate),
    showTickCounter: tag.boolean('showTickCounter', true),
    tickCounterLabel: tag.string('tickCounterLabel'),
  };
}
