import { isAtLeast, predatesPrimitive } from '../../dialect.ts';
import { mapCode } from '../map-code.ts';
import type { Model, ValueSet } from '../model.ts';
import { applyEdits, type Edit, insert } from './edits.ts';
import { outline, type Piece } from './outline.ts';
import { FIRST_CURRENT_VERSION } from './upgrade.ts';

/**
 * A NetLogo 5 model as one of 6.0, which is what its converted code is written in. A name of its own that is a
 * primitive there, such as `range`, gains a leading underscore. Any other model comes back as it is.
 */
export function asCurrent(model: Model): Model {
  if (isAtLeast(model.version, FIRST_CURRENT_VERSION)) return model;
  const clashes = (word: string): boolean =>
    predatesPrimitive(model.version, word) && !predatesPrimitive(FIRST_CURRENT_VERSION, word) && !word.startsWith('is-anonymous-');
  const edits = (piece: Piece): Edit[] => {
    if ('children' in piece) return piece.children.flatMap(edits);
    return clashes(piece.word) ? [insert(piece.start, '_')] : [];
  };
  const renamed = <T extends { variable: string }>(owner: T): T =>
    clashes(owner.variable.toLowerCase()) ? { ...owner, variable: `_${owner.variable}` } : owner;
  return {
    ...mapCode(
      {
        ...model,
        widgets: model.widgets.map((widget) => ('variable' in widget ? renamed(widget) : widget)),
        experiments: model.experiments.map((experiment) => ({ ...experiment, constants: experiment.constants.map(renamed<ValueSet>) })),
      },
      (code) => applyEdits(code, outline(code).flatMap(edits)),
    ),
    version: FIRST_CURRENT_VERSION,
  };
}
