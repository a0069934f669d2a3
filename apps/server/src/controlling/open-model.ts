import { basename, dirname } from 'node:path';
import { Workspace } from '@hubbub/engine';
import { readModel } from '@hubbub/lang';
import { readModelBytes } from '../cli/model-on-disk.ts';
import { canvasImages } from '../host-io/canvas-images.ts';
import { userFiles } from '../host-io/user-files.ts';
import type { OpenModel, OpenOptions } from './api.d.ts';
import { check, checkChoice, checkText } from './checks.ts';
import { ManualClock, RealClock } from './clocks.ts';
import { ControlledModel } from './controlled-model.ts';
import { toHubbubError } from './errors.ts';
import { ScriptedHost } from './scripted-host.ts';

export async function openModel(path: string, { seed, clock = 'real' }: OpenOptions = {}): Promise<OpenModel> {
  checkText(path, 'path');
  checkChoice(clock, 'clock', ['real', 'manual']);
  const fitsSeed = seed === undefined || (Number.isInteger(seed) && seed === (seed | 0));
  check(fitsSeed, 'seed', 'a whole number from -2147483648 to 2147483647');
  const manualClock = clock === 'manual' ? new ManualClock() : undefined;
  const host = new ScriptedHost(manualClock ?? new RealClock(), userFiles(dirname(path)), canvasImages);
  try {
    const workspace = new Workspace(readModel(await readModelBytes(path)), host, { seed, fileName: basename(path) });
    return new ControlledModel(workspace, host, manualClock);
  } catch (thrown) {
    throw toHubbubError(thrown);
  }
}
