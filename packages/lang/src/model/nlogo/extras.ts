import type { Widget } from '@hubbub/protocol';
import { FileText } from '../file-text.ts';
import type { Model, SavedModel } from '../model.ts';
import { readResources } from '../nlogox/read.ts';
import { readWidgets as readXmlWidgets } from '../nlogox/read-widgets.ts';
import { writeResources } from '../nlogox/write.ts';
import { writeWidget as writeXmlWidget } from '../nlogox/write-widgets.ts';
import { firstDifference } from '../same.ts';
import type { Tag } from '../xml.ts';
import { element, optional } from '../xml-writer.ts';
import { splitLines } from './lines.ts';
import { type Interface, readWidgets } from './read-widgets.ts';
import { writeWidget } from './write-widgets.ts';

/** The element in a `.nlogo` file's last section, which the desktop ignores, for all that the format cannot say. */
export const EXTRAS = 'hubbub';
const EXTRAS_VERSION = 1;

const INTERFACES: readonly Interface[] = ['widgets', 'clientWidgets'];

/** A widget as it comes back from its lines in a `.nlogo` file. */
export function asSaved(widget: Widget, list: Interface): Widget | undefined {
  const file = new FileText(writeWidget(widget, list));
  return readWidgets(file, splitLines(file.text, 0), list)[0];
}

export function writeExtras(model: Model): string {
  const content = [
    ...INTERFACES.flatMap((list) =>
      model[list].flatMap((widget, index) =>
        firstDifference(widget, asSaved(widget, list)) === undefined
          ? []
          : [element(list, { index }, [writeXmlWidget(widget)])],
      ),
    ),
    writeResources(model.resources),
    optional(
      'otherSections',
      model.otherSections.map((section) => [section]),
    ),
  ].filter((xml) => xml.length > 0);
  return content.length === 0 ? '' : element(EXTRAS, { version: EXTRAS_VERSION }, content).join('\n');
}

export function applyExtras(model: SavedModel, extras: Tag | undefined): SavedModel {
  if (!extras) return model;
  if (extras.number('version') > EXTRAS_VERSION) {
    extras.file.skipped.push('Details that a later version of Hubbub saved were left out.');
    return model;
  }
  const [widgets, clientWidgets] = INTERFACES.map((list) => {
    const restored = [...model[list]];
    for (const tag of extras.children(list)) {
      const index = tag.number('index');
      const [whole] = readXmlWidgets(tag, EXTRAS);
      // If someone has edited the widget's own lines since, theirs is the later word.
      if (whole && firstDifference(asSaved(whole, list), restored[index]) === undefined) restored[index] = whole;
    }
    return restored;
  });
  const otherSections =
    extras
      .child('otherSections')
      ?.children()
      .map((tag) => tag.source) ?? [];
  return { ...model, widgets, clientWidgets, resources: readResources(extras), otherSections };
}
