import { rename, rm, writeFile } from 'node:fs/promises';
import { extname } from 'node:path';
import { desktopCaveats, type ModelFile, ModelFileError, readModelFile, writeModel } from '@hubbub/lang';
import { readModelBytes } from './model-on-disk.ts';
import { findProblems } from './problems.ts';

/** `hubbub convert`. Gives the exit status. */
export async function runConvert(input: string, output: string): Promise<number> {
  try {
    for (const note of await convertFile(input, output)) process.stderr.write(`${note}\n`);
    return 0;
  } catch (error) {
    if (!(error instanceof ModelFileError)) throw error;
    process.stderr.write(`${error.message}\n`);
    return 1;
  }
}

/** Gives what the user should know about the result. Throws `ModelFileError`, and then has written nothing. */
export async function convertFile(input: string, output: string): Promise<string[]> {
  const format = extname(output).slice(1).toLowerCase();
  if (format !== 'nlogo' && format !== 'nlogox') {
    throw new ModelFileError(`Cannot tell which format ${output} should have. End its name in .nlogo or .nlogox.`);
  }
  const file = readModelFile(await readModelBytes(input));
  const text = writeModel(file.model, format);
  const notes = [...file.skipped, ...upgradeNotes(input, file, text), ...desktopCaveats(file.model, format)];
  await replaceFile(output, text);
  return notes;
}

function upgradeNotes(input: string, before: ModelFile, text: string): string[] {
  if (before.model.version[0] >= 6 && !before.upgraded) return [];
  const after = readModelFile(text);
  // Included files are converted as they are read, which ends once the model says that it is from 6.0.
  const [broken] = findProblems(input, before).length === 0 ? findProblems(input, after) : [];
  if (broken) {
    const place = broken.file === input ? 'its code' : `${broken.file}, line ${broken.line},`;
    throw new ModelFileError(
      `This model would no longer compile, because ${place} needs updating for NetLogo 6 first: ${broken.message}`,
    );
  }
  const changed = before.upgraded || before.model.code !== after.model.code;
  return [`The model is now marked as NetLogo 6.0${changed ? ', and its code was updated for that release' : ''}.`];
}

/** Writes beside the target first, so that a full disk cannot spoil a model that is converted in place. */
async function replaceFile(path: string, text: string): Promise<void> {
  const draft = `${path}.${process.pid}.tmp`;
  try {
    await writeFile(draft, text);
    await rename(draft, path);
  } catch (error) {
    await rm(draft, { force: true }).catch(() => undefined);
    const { code, message } = error as NodeJS.ErrnoException;
    throw new ModelFileError(
      `Cannot write ${path}: ${code === 'ENOENT' ? 'its folder does not exist' : message.split(',')[0]}.`,
    );
  }
}
