import type { Widget } from '@hubbub/protocol';
import type { Experiment, Figure, Model } from './model.ts';

/** Gets a piece of code and its path in the model, such as `widgets.3.pens.0.updateCode`, and gives its new text. */
export type CodeChange = (code: string, path: string) => string;

export const EXPERIMENT_CODE = [
  'preExperiment',
  'setup',
  'go',
  'postRun',
  'postExperiment',
  'exitCondition',
  'runMetricsCondition',
] as const;

type WithCode = Pick<Model, 'code' | 'previewCommands' | 'widgets' | 'experiments' | 'systemDynamics'>;

/** A copy of a model in which every piece of the author's code has gone through `change`. */
export function mapCode<M extends WithCode>(model: M, change: CodeChange): M {
  const fields = <T>(owner: T, path: string, ...names: readonly (keyof T & string)[]): T => ({
    ...owner,
    ...Object.fromEntries(names.map((name) => [name, change(owner[name] as string, `${path}${name}`)])),
  });
  const mapWidget = (widget: Widget, index: number): Widget => {
    const path = `widgets.${index}.`;
    if (widget.kind === 'button' || widget.kind === 'monitor') return fields(widget, path, 'code');
    if (widget.kind === 'slider') return fields(widget, path, 'min', 'max', 'step');
    if (widget.kind === 'input' && (widget.type === 'reporter' || widget.type === 'command'))
      return fields(widget, path, 'value');
    if (widget.kind !== 'plot') return widget;
    const pens = widget.pens.map((pen, number) => fields(pen, `${path}pens.${number}.`, 'setupCode', 'updateCode'));
    return { ...fields(widget, path, 'setupCode', 'updateCode'), pens };
  };
  const mapExperiment = (experiment: Experiment, index: number): Experiment => ({
    ...fields(experiment, `experiments.${index}.`, ...EXPERIMENT_CODE),
    metrics: experiment.metrics.map((metric, number) => change(metric, `experiments.${index}.metrics.${number}`)),
  });
  const mapFigure = (figure: Figure, index: number): Figure =>
    'expression' in figure ? fields(figure, `systemDynamics.figures.${index}.`, 'expression') : figure;
  const diagram = model.systemDynamics;
  return {
    ...fields(model, '', 'code', 'previewCommands'),
    widgets: model.widgets.map(mapWidget),
    experiments: model.experiments.map(mapExperiment),
    systemDynamics: diagram && { ...diagram, figures: diagram.figures.map(mapFigure) },
  };
}
