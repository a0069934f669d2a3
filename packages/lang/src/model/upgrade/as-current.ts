import { isAtLeast } from '../../dialect.ts';
import { mapCode } from '../map-code.ts';
import type { Model, ValueSet } from '../model.ts';
import { applyEdits, type Edit, insert } from './edits.ts';
import { outline, type Piece } from './outline.ts';
import { FIRST_CURRENT_VERSION } from './upgrade.ts';

/**
 * A NetLogo 5 model as one of 6.0, which is what its converted code is written in. Its own `range`, which is a
 * primitive there, becomes `_range`. Any other model comes back as it is.
 */
export function asCurrent(model: Model): Model {
  if (isAtLeast(model.version, FIRST_CURRENT_VERSION)) return model;
  const edits = (piece: Piece): Edit[] => {
    if ('children' in piece) return piece.children.flatMap(edits);
    return piece.word === 'range' ? [insert(piece.start, '_')] : [];
  };
  const renamed = <T extends { variable: string }>(owner: T): T =>
    owner.variable.toLowerCase() === 'range' ? { ...owner, variable: `_${owner.variable}` } : owner;
  return {
    ...mapCode(
      {
        ...model,
        widgets: model.widgets.map((widget) => ('variable' in widget ? renamed(widget) : widget)),
        experiments: model.experiments.map((experiment) => ({
          ...experiment,
          constants: experiment.constants.map(renamed<ValueSet>),
        })),
      },
      (code) => applyEdits(code, outline(code).flatMap(edits)),
    ),
    version: FIRST_CURRENT_VERSION,
  };
}
