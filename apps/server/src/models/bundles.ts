import { posix } from 'node:path';
import { ModelFileError, readModel } from '@hubbub/lang';
import { type ModelCheck, UPLOAD_LIMITS, type UploadResult } from '@hubbub/protocol';
import { PlainError } from '../plain-error.ts';
import { Allowance } from '../uploads/allowance.ts';
import { type NamedFile, requireDistinct } from '../uploads/paths.ts';
import { checkModel } from './check-model.ts';
import { fileKey } from './named-files.ts';

/** A model and its side files, with paths that start at the model's folder. */
export interface Bundle {
  readonly mainPath: string;
  readonly files: readonly NamedFile[];
}

export interface CheckedBundle extends Bundle {
  readonly info: string;
  readonly check: ModelCheck;
}

export interface Sorted {
  readonly bundles: CheckedBundle[];
  readonly refused: UploadResult['refused'];
}

export const isNamedLikeModel = (path: string): boolean => /\.nlogox?(3d)?$/i.test(path);

export function titleOf(mainPath: string): string {
  return mainPath.replace(/(\.(nlogox?|txt|xml))+$/i, '').trim() || 'Untitled';
}

/** Makes a bundle of each model among the files. Its side files are the others in its folder and below. */
export function sortUpload(files: readonly NamedFile[]): Sorted {
  const { models, refused } = findModels(files);
  if (models.length === 0) throw noModel(files, refused);
  const others = files.filter((file) => !models.includes(file) && !isNamedLikeModel(file.path));
  return { bundles: models.map((model) => checkBundle(bundleOf(model, others))), refused };
}

/** Lays files over a model's latest version. A model among them replaces the model, whatever its name. */
export function mendBundle(latest: Bundle, files: readonly NamedFile[]): CheckedBundle {
  const { models, refused } = findModels(files);
  const misnamed = refused.filter(({ path }) => isNamedLikeModel(path));
  if (misnamed.length > 0) throw noModel(files, misnamed);
  const model = models.length > 1 ? models.find(({ path }) => posix.basename(path) === latest.mainPath) : models[0];
  if (models.length > 1 && !model) throw new PlainError('These files hold several models. Choose just one.');

  const others = files.filter((file) => !models.includes(file));
  const added = model ? bundleOf(model, others) : { mainPath: latest.mainPath, files: others };
  const kept = latest.files.filter(({ path }) => !model || path !== latest.mainPath);
  const merged = new Map(kept.map((file) => [fileKey(file.path), file]));
  for (const file of added.files) {
    // A file picker gives no folders, so a loose file replaces its one namesake wherever that is.
    const namesakes = kept.filter(({ path }) => fileKey(posix.basename(path)) === fileKey(file.path));
    const path = namesakes.length === 1 && file.path !== added.mainPath ? namesakes[0].path : file.path;
    merged.set(fileKey(path), { ...file, path });
  }
  const allowance = new Allowance();
  for (const { content } of merged.values()) allowance.spend(content.length);
  return checkBundle({ mainPath: added.mainPath, files: [...merged.values()] });
}

/** Checks a bundle, after moving each loose file to the folder where the code looks for one of that name. */
export function checkBundle(bundle: Bundle): CheckedBundle {
  requireDistinct(bundle.files.map((file) => file.path));
  const checked = { ...bundle, ...checkModel(bundle) };
  for (const missing of checked.check.missingFiles) {
    const path = posix.normalize(missing.replaceAll('\\', '/'));
    const loose = bundle.files.find((file) => fileKey(file.path) === fileKey(posix.basename(path)));
    if (!loose || loose.path === bundle.mainPath || !path.includes('/') || /^(\/|\.\.\/|[a-z]:)|\p{Cc}/iu.test(path))
      continue;
    return checkBundle({ ...bundle, files: bundle.files.map((file) => (file === loose ? { ...file, path } : file)) });
  }
  return checked;
}

function bundleOf(model: NamedFile, others: readonly NamedFile[]): Bundle {
  const folder = model.path.slice(0, model.path.lastIndexOf('/') + 1);
  const files = [model, ...others.filter(({ path }) => path.startsWith(folder))];
  return {
    mainPath: model.path.slice(folder.length),
    files: files.map(({ path, content }) => ({ path: path.slice(folder.length), content })),
  };
}

/** The files that are named like models are tried. If there are none, all are: the ending may be wrong. */
function findModels(files: readonly NamedFile[]): { models: NamedFile[]; refused: Sorted['refused'] } {
  const named = files.filter(({ path }) => isNamedLikeModel(path));
  const tooMany = new PlainError(`An upload holds at most ${UPLOAD_LIMITS.models} models. Send it in parts.`, 413);
  if (named.length > UPLOAD_LIMITS.models) throw tooMany;
  const models: NamedFile[] = [];
  const refused: { path: string; message: string }[] = [];
  for (const file of named.length > 0 ? named : files) {
    try {
      readModel(file.content);
      models.push(file);
    } catch (error) {
      if (!(error instanceof ModelFileError)) throw error;
      if (named.length > 0 || files.length === 1) refused.push({ path: file.path, message: error.message });
    }
  }
  if (models.length > UPLOAD_LIMITS.models) throw tooMany;
  return { models, refused };
}

function noModel(files: readonly NamedFile[], refused: Sorted['refused']): PlainError {
  if (refused.length > 0)
    return new PlainError(refused.map(({ path, message }) => `${path}: ${message}`).join(' '), 422);
  const what = files.length === 0 ? 'The zip is empty' : `None of these ${files.length} files is a NetLogo model`;
  return new PlainError(`${what}. Include the .nlogo or .nlogox file.`, 422);
}
