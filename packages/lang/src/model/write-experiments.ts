import { printConstant } from './constants.ts';
import type { Experiment, ValueSet } from './model.ts';
import { element, optional, type Xml } from './xml-writer.ts';

/** An experiment as NetLogo 7 has it. */
export function writeExperiment(experiment: Experiment): Xml {
  return element('experiment', { ...settings(experiment), timeLimit: experiment.timeLimit || undefined }, [
    ...commands(experiment, 'postRun'),
    optional('exitCondition', experiment.exitCondition),
    optional('runMetricsCondition', experiment.runMetricsCondition),
    optional('metrics', metrics(experiment)),
    optional('constants', experiment.constants.map(writeValueSet)),
    optional('subExperiments', subExperiments(experiment)),
  ]);
}

/** An experiment as a `.nlogo` file has it, in the order that the desktop demands. */
export function writeFlatExperiment(experiment: Experiment): Xml {
  return element('experiment', settings(experiment), [
    // Every release reads `final`, and only the later ones `postRun`.
    ...commands(experiment, 'final'),
    experiment.timeLimit === 0 ? [] : element('timeLimit', { steps: experiment.timeLimit }),
    optional('exitCondition', experiment.exitCondition),
    ...metrics(experiment),
    optional('runMetricsCondition', experiment.runMetricsCondition),
    ...experiment.constants.map(writeValueSet),
    ...subExperiments(experiment),
  ]);
}

function settings({
  name,
  repetitions,
  sequentialRunOrder,
  runMetricsEveryStep,
}: Experiment): Record<string, string | number | boolean> {
  return { name, repetitions, sequentialRunOrder, runMetricsEveryStep };
}

function commands(experiment: Experiment, postRunName: string): Xml[] {
  return [
    optional('preExperiment', experiment.preExperiment),
    optional('setup', experiment.setup),
    optional('go', experiment.go),
    optional(postRunName, experiment.postRun),
    optional('postExperiment', experiment.postExperiment),
  ];
}

function metrics(experiment: Experiment): Xml[] {
  return experiment.metrics.map((metric) => element('metric', {}, metric));
}

function subExperiments(experiment: Experiment): Xml[] {
  return experiment.subExperiments.map((sets) => element('subExperiment', {}, sets.map(writeValueSet)));
}

function writeValueSet(set: ValueSet): Xml {
  const { variable } = set;
  if (set.kind === 'stepped')
    return element('steppedValueSet', { variable, first: set.first, step: set.step, last: set.last });
  const values = set.values.map((value) => element('value', { value: printConstant(value) }));
  return element('enumeratedValueSet', { variable }, values);
}
