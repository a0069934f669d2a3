import { ModelFileError, readModelFile } from '@hubbub/lang';
import { readModelBytes } from './model-on-disk.ts';
import { findProblems, type Problem } from './problems.ts';

/** `hubbub check`. Gives the exit status. */
export async function runCheck(paths: readonly string[]): Promise<number> {
  let status = 0;
  for (const path of paths) {
    for (const { file, line, column, message } of await checkFile(path)) {
      process.stdout.write(`${file}:${line}:${column}: ${message.replace(/\s*\n\s*/g, ' ')}\n`);
      status = 1;
    }
  }
  return status;
}

export async function checkFile(path: string): Promise<Problem[]> {
  try {
    return findProblems(path, readModelFile(await readModelBytes(path)));
  } catch (error) {
    if (!(error instanceof ModelFileError)) throw error;
    return [{ file: path, line: error.line ?? 1, column: error.column ?? 1, message: error.message }];
  }
}
