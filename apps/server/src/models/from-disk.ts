import { readdirSync, readFileSync, realpathSync, statSync } from 'node:fs';
import { basename, dirname, join, sep } from 'node:path';
import { decodeText, MAX_MODEL_BYTES, ModelFileError, readModel } from '@hubbub/lang';
import { errorCode, PlainError } from '../plain-error.ts';
import { Allowance } from '../uploads/allowance.ts';
import { isClutter, type NamedFile } from '../uploads/paths.ts';
import { type Bundle, isNamedLikeModel } from './bundles.ts';
import { allCode, fileKey, namedInCode } from './named-files.ts';

/**
 * A model file, with the side files that its code and its included files name. A string that names a folder as a
 * path, as in `(word "levels/" n)`, brings that whole folder. Nothing outside the model's folder is taken.
 */
export function bundleFromDisk(path: string): Bundle {
  try {
    const stats = statSync(path);
    if (stats.isDirectory()) throw new ModelFileError('This is a folder. Name the .nlogo or .nlogox file in it.');
    if (stats.size > MAX_MODEL_BYTES) throw new ModelFileError(`A model can be up to ${MAX_MODEL_BYTES / 2 ** 20} MB.`);
    const main = { path: basename(path), content: readFileSync(path) };
    const sideFiles = namedFiles(realpathSync(dirname(path)), allCode(readModel(main.content)));
    return { mainPath: main.path, files: [main, ...sideFiles.filter((file) => file.path !== main.path)] };
  } catch (error) {
    if (errorCode(error) === 'ENOENT') throw new PlainError(`${path}: There is no such file.`);
    if (error instanceof ModelFileError || error instanceof PlainError || errorCode(error)) {
      throw new PlainError(`${path}: ${(error as Error).message}`);
    }
    throw error;
  }
}

function namedFiles(root: string, code: string): NamedFile[] {
  const allowance = new Allowance();
  const found = new Map<string, NamedFile>();

  function take(path: string, mayBeFolder = true): void {
    const location = join(root, path);
    const stats = statSync(location, { throwIfNoEntry: false });
    if (!stats || found.has(path) || isClutter(path) || !realpathSync(location).startsWith(join(root, sep))) return;
    if (stats.isDirectory() && mayBeFolder) {
      const entries = readdirSync(location, { withFileTypes: true });
      for (const entry of entries)
        if (!entry.isSymbolicLink() && !isNamedLikeModel(entry.name)) take(`${path}/${entry.name}`);
    } else if (stats.isFile()) {
      allowance.spend(stats.size);
      const content = readFileSync(location);
      found.set(path, { path, content });
      if (/\.nls$/i.test(path)) takeNamed(decodeText(content), dirname(path));
    }
  }

  function takeNamed(text: string, folder: string): void {
    const strings = new Set(namedInCode(text).strings);
    const endings = [...strings].filter((each) => /^\.\w{2,5}$/.test(each)).map(fileKey);
    const buildsPaths = strings.has('/') || /set-current-directory/i.test(text);
    for (const name of strings) {
      for (const candidate of new Set([name, `${folder}/${name}`])) {
        for (const path of matches(root, fileKey(candidate), endings)) take(path, buildsPaths || /[\\/]/.test(name));
      }
    }
  }

  takeNamed(code, '.');
  return [...found.values()];
}

/**
 * What a string names under `root`, as the disk spells it. With `".png"` among the code's strings, `"level"` also
 * names level1.png and level-2.png, as in `(word "level" n ".png")`.
 */
function matches(root: string, key: string, endings: readonly string[]): string[] {
  const parts = key.replace(/\/$/, '').split('/');
  let folder = '';
  for (const [index, part] of parts.entries()) {
    if (part === '' || !statSync(join(root, folder)).isDirectory()) return [];
    const names = readdirSync(join(root, folder));
    const exact = names.filter((name) => fileKey(name) === part);
    if (index === parts.length - 1) {
      const isBuilt = (name: string): boolean =>
        endings.some((ending) => name.startsWith(part) && name.endsWith(ending));
      return [...exact, ...names.filter((name) => isBuilt(fileKey(name)))].map((name) => folder + name);
    }
    if (exact.length === 0 || !statSync(join(root, folder + exact[0]), { throwIfNoEntry: false })?.isDirectory())
      return [];
    folder += `${exact[0]}/`;
  }
  return [];
}
