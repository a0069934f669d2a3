import { ModelFileError } from './errors.ts';
import type { Model } from './model.ts';
import { writeNlogo } from './nlogo/write.ts';
import { writeNlogox } from './nlogox/write.ts';
import { readModel } from './read-model.ts';
import { firstDifference } from './same.ts';
import { asCurrent } from './upgrade/as-current.ts';

export type ModelFormat = 'nlogo' | 'nlogox';

/**
 * The text of a file that reads back as this model. It names the release that the model came from, because that governs
 * a run. Throws `ModelFileError` where the format cannot hold something, so nothing is ever lost unnoticed.
 */
export function writeModel(original: Model, format: ModelFormat): string {
  const model = asCurrent(original);
  const text = (format === 'nlogo' ? writeNlogo : writeNlogox)(model, `NetLogo ${model.version.join('.')}`);
  const refusal = `This model cannot be saved as .${format}`;
  let reread: Model;
  try {
    reread = readModel(text);
  } catch (error) {
    if (!(error instanceof ModelFileError)) throw error;
    throw new ModelFileError(`${refusal}, because the file would not open. ${error.message}`);
  }
  // These two follow from the widgets and the diagram, which an editor may have changed.
  const { view, systemDynamicsCode } = reread;
  const changed = firstDifference({ ...model, view, systemDynamicsCode }, reread);
  if (changed !== undefined) throw new ModelFileError(`${refusal}, because that would change its ${changed}.`);
  return text;
}

/** What desktop NetLogo will make differently of the written file. Hubbub reads it back whole. */
export function desktopCaveats(model: Model, format: ModelFormat): string[] {
  const plots = model.widgets.filter((widget) => widget.kind === 'plot');
  const caveats: [applies: boolean, text: string][] = [
    [model.resources.length > 0, 'the bundled resources'],
    [plots.some((plot) => plot.autoPlotX !== plot.autoPlotY), 'plots that grow along one axis only'],
    [model.widgets.some((widget) => widget.kind === 'monitor' && widget.units !== ''), "monitors' units"],
    [model.widgets.some((widget) => widget.kind === 'note' && widget.markdown), 'Markdown in notes'],
    [model.otherSections.length > 0, 'sections that only .nlogox has'],
  ];
  return caveats
    .filter(([applies]) => applies && format === 'nlogo')
    .map(
      ([, what]) =>
        `Desktop NetLogo will not find ${what} in a .nlogo file. Hubbub will, unless the desktop saves it again.`,
    );
}
