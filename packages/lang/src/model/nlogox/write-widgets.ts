import type { Literal, Widget } from '@hubbub/protocol';
import { printConstant } from '../constants.ts';
import { PEN_MODES } from '../widget-defaults.ts';
import { type Attributes, element, type Xml } from '../xml-writer.ts';

export function writeWidget(widget: Widget): Xml {
  const { x, y, width, height } = widget;
  const variable = 'variable' in widget ? widget.variable || undefined : undefined;
  const display = 'display' in widget ? widget.display || undefined : widget.kind === 'input' ? undefined : variable;
  const common = { x, y, width, height, sizeVersion: widget.compact ? 0 : undefined, display, variable };
  const tag = (attributes: Attributes, content?: string | Xml[]): Xml =>
    element(widget.kind, { ...common, ...attributes }, content);
  switch (widget.kind) {
    case 'button': {
      const kind = widget.agent[0].toUpperCase() + widget.agent.slice(1);
      const { forever, disabledUntilTicks: disableUntilTicks } = widget;
      return tag({ kind, forever, disableUntilTicks, actionKey: widget.actionKey || undefined }, widget.code);
    }
    case 'slider': {
      const { min, max, step } = widget;
      const direction = widget.vertical ? 'Vertical' : 'Horizontal';
      return tag({ min, max, step, default: widget.value, units: widget.units || undefined, direction });
    }
    case 'switch':
      return tag({ on: widget.value });
    case 'chooser':
      return tag({ current: widget.index }, widget.choices.map(writeChoice));
    case 'input':
      return tag({ type: widget.type, multiline: widget.multiline }, String(widget.value));
    case 'monitor':
      return tag(
        { precision: widget.precision, fontSize: widget.fontSize, units: widget.units || undefined },
        widget.code,
      );
    case 'output':
      return tag({ fontSize: widget.fontSize });
    case 'note': {
      const light = { textColorLight: widget.color, backgroundLight: widget.background };
      const dark = { textColorDark: widget.darkColor, backgroundDark: widget.darkBackground };
      return tag({ fontSize: widget.fontSize, markdown: widget.markdown, ...light, ...dark }, widget.text);
    }
    case 'plot': {
      const { xMin, xMax, yMin, yMax, autoPlotX, autoPlotY, legend } = widget;
      const labels = { xAxis: widget.xLabel || undefined, yAxis: widget.yLabel || undefined };
      const pens = widget.pens.map((pen) => {
        const { name, interval, color, inLegend } = pen;
        return element(
          'pen',
          { display: name, interval, mode: PEN_MODES.indexOf(pen.mode), color, legend: inLegend },
          plotCode(pen),
        );
      });
      return tag({ ...labels, xMin, xMax, yMin, yMax, autoPlotX, autoPlotY, legend }, [...plotCode(widget), ...pens]);
    }
    case 'view': {
      const { minPxcor, maxPxcor, minPycor, maxPycor, patchSize, fontSize, frameRate, showTickCounter } = widget;
      const world = {
        minPxcor,
        maxPxcor,
        minPycor,
        maxPycor,
        wrappingAllowedX: widget.wrapX,
        wrappingAllowedY: widget.wrapY,
      };
      const updateMode = widget.updateMode === 'ticks' ? 1 : 0;
      const tickCounterLabel = widget.tickCounterLabel || undefined;
      return tag({ ...world, patchSize, fontSize, updateMode, frameRate, showTickCounter, tickCounterLabel });
    }
  }
}

function plotCode({ setupCode, updateCode }: { setupCode: string; updateCode: string }): Xml[] {
  return [element('setup', {}, setupCode), element('update', {}, updateCode)];
}

function writeChoice(choice: Literal): Xml {
  if (typeof choice === 'object') return element('choice', { type: 'list' }, printConstant(choice));
  return element('choice', { type: typeof choice === 'number' ? 'double' : typeof choice, value: choice });
}
