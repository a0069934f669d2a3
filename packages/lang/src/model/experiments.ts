import type { Literal } from '@hubbub/protocol';
import { parseConstant } from './constants.ts';
import { excerpt } from './errors.ts';
import type { Experiment, ValueSet } from './model.ts';
import type { Tag } from './xml.ts';

/** Reads an `<experiments>` element in either layout: NetLogo 7's, or the flatter one before it. */
export function readExperiments(root: Tag | undefined): Experiment[] {
  return root?.children('experiment').map((tag, index) => readExperiment(tag, `experiments.${index}`)) ?? [];
}

function readExperiment(tag: Tag, path: string): Experiment {
  const code = (name: string, olderName = name): string =>
    (tag.child(name) ?? tag.child(olderName))?.code(`${path}.${name}`) ?? '';
  const limit = tag.child('timeLimit');
  return {
    name: tag.string('name'),
    repetitions: tag.number('repetitions', 1),
    sequentialRunOrder: tag.boolean('sequentialRunOrder', true),
    runMetricsEveryStep: tag.boolean('runMetricsEveryStep', tag.boolean('runMetricsEveryTick', true)),
    timeLimit: limit ? limit.number('steps', limit.number('ticks', 0)) : tag.number('timeLimit', 0),
    preExperiment: code('preExperiment'),
    setup: code('setup'),
    go: code('go'),
    postRun: code('postRun', 'final'),
    postExperiment: code('postExperiment'),
    exitCondition: code('exitCondition'),
    runMetricsCondition: code('runMetricsCondition'),
    metrics: (tag.child('metrics') ?? tag)
      .children('metric')
      .map((metric, index) => metric.code(`${path}.metrics.${index}`)),
    constants: readValueSets(tag.child('constants') ?? tag),
    subExperiments: (tag.child('subExperiments') ?? tag).children('subExperiment').map(readValueSets),
  };
}

function readValueSets(parent: Tag): ValueSet[] {
  return parent.children().flatMap((tag): ValueSet[] => {
    const variable = tag.string('variable');
    if (tag.name === 'steppedValueSet') {
      return [
        { kind: 'stepped', variable, first: tag.number('first'), step: tag.number('step'), last: tag.number('last') },
      ];
    }
    if (tag.name !== 'enumeratedValueSet') return [];
    const values = tag.children('value').map((value) => readConstant(value, value.string('value')));
    return [{ kind: 'enumerated', variable, values }];
  });
}

export function readConstant(tag: Tag, text: string): Literal {
  const value = parseConstant(text);
  if (value === undefined) throw tag.damaged(`<${tag.name}> should hold a constant, but holds ${excerpt(text)}`);
  return value;
}
