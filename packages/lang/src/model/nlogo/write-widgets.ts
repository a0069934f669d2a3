import type { PenDefinition, ViewWidget, Widget } from '@hubbub/protocol';
import { printConstant } from '../constants.ts';
import { escapeText, quote } from '../escapes.ts';
import { PEN_MODES, TRANSPARENT } from '../widget-defaults.ts';
import { noteColorNumber } from './note-colors.ts';
import { INPUT_TYPES, type Interface } from './read-widgets.ts';

type Field = string | number | boolean;

const HEADINGS: Record<Widget['kind'], string> = {
  button: 'BUTTON',
  slider: 'SLIDER',
  switch: 'SWITCH',
  chooser: 'CHOOSER',
  input: 'INPUTBOX',
  monitor: 'MONITOR',
  output: 'OUTPUT',
  note: 'TEXTBOX',
  plot: 'PLOT',
  view: 'GRAPHICS-WINDOW',
};

/** A widget's lines, ending with a line end. The bare constants among them fill fields that no release reads any more. */
export function writeWidget(widget: Widget, list: Interface): string {
  const client = list === 'clientWidgets';
  const { x, y, width, height } = widget;
  const heading = client && widget.kind === 'view' ? 'VIEW' : HEADINGS[widget.kind];
  return `${[heading, x, y, x + width, y + height, ...fields(widget, client)].join('\n')}\n`;
}

function fields(widget: Widget, client: boolean): Field[] {
  // A client's widgets know no escape for a tab.
  const named = (text: string): string => line(client ? text.replace(/[\\"]/g, '\\$&') : text);
  const names = 'variable' in widget ? [named(widget.variable), named(widget.variable)] : [];
  switch (widget.kind) {
    case 'button': {
      const key = line(widget.actionKey);
      if (client) return [line(widget.display), 'NIL', 'NIL', 1, 'T', 'OBSERVER', 'NIL', key];
      const behaviour = [widget.forever ? 'T' : 'NIL', 1, 'T', widget.agent.toUpperCase()];
      return [
        line(widget.display),
        escaped(widget.code),
        ...behaviour,
        'NIL',
        key,
        'NIL',
        'NIL',
        bit(!widget.disabledUntilTicks),
      ];
    }
    case 'slider': {
      const range = [line(widget.min), line(widget.max), widget.value, line(widget.step)];
      return [...names, ...range, 1, line(widget.units), widget.vertical ? 'VERTICAL' : 'HORIZONTAL'];
    }
    case 'switch':
      return [...names, bit(!widget.value), 1, -1000];
    case 'chooser':
      // A blank line would end the widget, so no choices are a space.
      return [
        ...names,
        widget.choices.length === 0 ? ' ' : named(widget.choices.map(printConstant).join(' ')),
        widget.index,
      ];
    case 'input': {
      const type = [...INPUT_TYPES.keys()].find((name) => INPUT_TYPES.get(name) === widget.type) ?? 'String';
      return [line(widget.variable), escaped(String(widget.value)), 1, bit(widget.multiline), type];
    }
    case 'monitor':
      return [line(widget.display), escaped(widget.code), widget.precision, 1, ...(client ? [] : [widget.fontSize])];
    case 'output':
      return [widget.fontSize];
    case 'note':
      return [
        escaped(widget.text),
        widget.fontSize,
        noteColorNumber(widget.color),
        bit(widget.background === TRANSPARENT),
      ];
    case 'plot': {
      const labels = [widget.display, widget.xLabel, widget.yLabel].map(line);
      const axes = [widget.xMin, widget.xMax, widget.yMin, widget.yMax, widget.autoPlotX && widget.autoPlotY];
      return [...labels, ...axes, widget.legend, plotCode(widget), 'PENS', ...widget.pens.map(writePen)];
    }
    case 'view':
      return viewFields(widget, client);
  }
}

function viewFields(view: ViewWidget, client: boolean): Field[] {
  const bounds = [view.minPxcor, view.maxPxcor, view.minPycor, view.maxPycor];
  if (client) return [0, 0, 0, 1, 1, 1, 1, 1, 0, 1, 1, 1, ...bounds];
  const look = [-1, -1, view.patchSize, 1, view.fontSize, 1, 1, 1, 0, bit(view.wrapX), bit(view.wrapY), 1];
  const onTicks = bit(view.updateMode === 'ticks');
  return [...look, ...bounds, onTicks, onTicks, bit(view.showTickCounter), line(view.tickCounterLabel), view.frameRate];
}

function writePen(pen: PenDefinition): string {
  return [quote(pen.name), pen.interval, PEN_MODES.indexOf(pen.mode), pen.color, pen.inLegend, plotCode(pen)].join(' ');
}

function plotCode({ setupCode, updateCode }: { setupCode: string; updateCode: string }): string {
  return `${quote(setupCode)} ${quote(updateCode)}`;
}

function bit(value: boolean): number {
  return value ? 1 : 0;
}

function line(text: string): string {
  return text.trim() === '' ? 'NIL' : text.replace(/[\r\n]/g, ' ');
}

function escaped(text: string): string {
  return line(escapeText(text));
}
