import { readFile, stat } from 'node:fs/promises';
import { basename, dirname } from 'node:path';
import { Workspace } from '@hubbub/engine';
import { MAX_MODEL_BYTES, readModel } from '@hubbub/lang';
import { canvasImages } from '../host-io/canvas-images.ts';
import { userFiles } from '../host-io/user-files.ts';
import type { OpenModel, OpenOptions } from './api.d.ts';
import { check, checkChoice, checkText } from './checks.ts';
import { ManualClock, RealClock } from './clocks.ts';
import { ControlledModel } from './controlled-model.ts';
import { HubbubError, toHubbubError } from './errors.ts';
import { ScriptedHost } from './scripted-host.ts';

export async function openModel(path: string, { seed, clock = 'real' }: OpenOptions = {}): Promise<OpenModel> {
  checkText(path, 'path');
  checkChoice(clock, 'clock', ['real', 'manual']);
  const fitsSeed = seed === undefined || (Number.isInteger(seed) && seed === (seed | 0));
  check(fitsSeed, 'seed', 'a whole number from -2147483648 to 2147483647');
  const bytes = await readModelBytes(path);
  const manualClock = clock === 'manual' ? new ManualClock() : undefined;
  const host = new ScriptedHost(manualClock ?? new RealClock(), userFiles(dirname(path)), canvasImages);
  try {
    const workspace = new Workspace(readModel(bytes), host, { seed, fileName: basename(path) });
    return new ControlledModel(workspace, host, manualClock);
  } catch (thrown) {
    throw toHubbubError(thrown);
  }
}

async function readModelBytes(path: string): Promise<Uint8Array> {
  let reason: string;
  try {
    const found = await stat(path);
    if (!found.isFile()) reason = 'it is not a file';
    else if (found.size > MAX_MODEL_BYTES) reason = `it is larger than ${MAX_MODEL_BYTES / 2 ** 20} MB`;
    else return await readFile(path);
  } catch (error) {
    const { code, message } = error as NodeJS.ErrnoException;
    reason = code === 'ENOENT' ? 'there is no such file' : message;
  }
  throw new HubbubError('file', `Cannot open ${path}: ${reason}.`);
}
