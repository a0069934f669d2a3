import { isAtLeast } from '../../dialect.ts';
import { type Position, positionAt } from '../file-text.ts';
import { mapCode } from '../map-code.ts';
import type { Model, SavedModel, Version } from '../model.ts';
import { applyEdits, type Edit, insert, offsetBefore, ordered } from './edits.ts';
import { isBlock, outline, type Piece } from './outline.ts';
import { taskEdits } from './tasks.ts';
import { Vocabulary } from './vocabulary.ts';

/** The first release whose code needs no conversion. */
export const FIRST_CURRENT_VERSION: Version = [6, 0, 0];

type Includer = Pick<Model, 'version' | 'code'>;

const MOVIE_NAME = '_recording-save-file-name';

const RENAMED = new Map([
  ['is-command-task?', 'is-anonymous-command?'],
  ['is-reporter-task?', 'is-anonymous-reporter?'],
  ['movie-cancel', 'vid:reset-recorder'],
  ['movie-close', `vid:save-recording ${MOVIE_NAME}`],
  ['movie-grab-interface', 'vid:record-interface'],
  ['movie-grab-view', 'vid:record-view'],
  ['movie-start', `vid:start-recorder set ${MOVIE_NAME}`],
  ['movie-status', 'vid:recorder-status'],
]);

/** Before 5.2, hue, saturation and brightness each ran to 255. */
const RESCALED = new Set(['hsb', 'approximate-hsb', 'extract-hsb']);

/** Commands that go, with their inputs. */
const REMOVED = new Set(['hubnet-set-client-interface', 'movie-set-frame-rate']);

/** The previews of 6.0 up to its milestones still had tasks. A file that names no release shows it by using them. */
export function needsUpgrade({ release, code }: SavedModel, version: Version): boolean {
  if (release === '') return /[\s[]\?\d?[\s\]]/.test(code) && !code.includes('->');
  return !isAtLeast(version, FIRST_CURRENT_VERSION) || /\b6\.0-(M|PREVIEW)/i.test(release);
}

/** Rewrites all of a NetLogo 5 model's code for 6.0. `onEdits` learns what was done to each piece that changed. */
export function upgradeModel(
  model: SavedModel,
  version: Version,
  onEdits: (path: string, code: string, edits: readonly Edit[]) => void,
): SavedModel {
  const declarations = outline(model.code);
  const vocabulary = new Vocabulary(declarations);
  const editsByPath = new Map<string, Edit[]>();
  mapCode(model, (code, path) => {
    editsByPath.set(path, codeEdits(path === 'code' ? declarations : outline(code), vocabulary, version));
    return code;
  });
  for (const edit of singularNames(declarations)) editsByPath.get('code')?.push(edit);
  if ([...editsByPath.values()].flat().some(({ text }) => text.startsWith('vid:'))) {
    editsByPath
      .get('code')
      ?.push(declare(declarations, 'extensions', 'vid'), declare(declarations, 'globals', MOVIE_NAME));
  }
  return mapCode(model, (code, path) => {
    const edits = ordered(editsByPath.get(path) ?? []);
    if (edits.length > 0) onEdits(path, code, edits);
    return applyEdits(code, edits);
  });
}

/** The text of a file that `model` includes, converted if the model is from before NetLogo 6. Lines keep their numbers. */
export function upgradeIncludedCode(model: Includer, code: string): string {
  return applyEdits(code, includedEdits(model, code));
}

/** Where an included file's own text has the character at `offset` in what `upgradeIncludedCode` made of it. */
export function locateInIncludedCode(model: Includer, code: string, offset: number): Position {
  return positionAt(code, offsetBefore(code, includedEdits(model, code), offset));
}

function includedEdits(model: Includer, code: string): Edit[] {
  if (isAtLeast(model.version, FIRST_CURRENT_VERSION)) return [];
  const pieces = outline(code);
  const vocabulary = new Vocabulary([...outline(model.code), ...pieces]);
  return ordered([...codeEdits(pieces, vocabulary, model.version), ...singularNames(pieces)]);
}

function codeEdits(code: readonly Piece[], vocabulary: Vocabulary, version: Version): Edit[] {
  const edits = taskEdits(code, vocabulary);
  const oldColorScale = !isAtLeast(version, [5, 2, 0]);
  const visit = (piece: Piece, index: number, pieces: readonly Piece[]): void => {
    const renamed = oldColorScale && RESCALED.has(piece.word) ? `__${piece.word}-old` : RENAMED.get(piece.word);
    if (renamed) edits.push({ ...piece, text: renamed });
    if (REMOVED.has(piece.word)) {
      const after = vocabulary.skip(pieces, index + 1, vocabulary.get(piece)?.defaultCount ?? 0);
      edits.push({ start: piece.start, end: pieces[after - 1].end, text: '' });
    }
    if ('children' in piece) piece.children.forEach(visit);
  };
  code.forEach(visit);
  return edits;
}

/** A breed could be declared by its plural alone. */
function singularNames(code: readonly Piece[]): Edit[] {
  let inProcedure = false;
  return code.flatMap(({ word }, index) => {
    if (word === 'to' || word === 'to-report' || word === 'end') inProcedure = word !== 'end';
    const names = code[index + 1];
    if (word !== 'breed' || inProcedure || !isBlock(names) || names.children.length !== 1) return [];
    return [insert(names.children[0].end, ` a-${names.children[0].word}`)];
  });
}

/** Adds a name to a declaration, which is started on the first line if the code has none. */
function declare(declarations: readonly Piece[], keyword: string, name: string): Edit {
  const list = declarations.find((piece, index) => declarations[index - 1]?.word === keyword && isBlock(piece));
  if (!list || !isBlock(list)) return insert(0, `${keyword} [ ${name} ] `);
  return insert(list.children.at(-1)?.end ?? list.start + 1, ` ${name}`);
}
