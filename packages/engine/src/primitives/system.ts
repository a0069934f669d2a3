import { dateAndTime } from '../output/dates.ts';
import type { Runtime } from '../runtime/runtime.ts';
import type { Commands, Reporters } from './define.ts';

/** In seconds: over thirty years. It keeps a manual clock at a date that exists. */
const LONGEST_WAIT = 1e9;

export const systemCommands = {
  'reset-timer': (rt: Runtime) => rt.timer.reset(),
  wait: (rt: Runtime, seconds: number) => rt.host.wait(Math.max(0, Math.min(seconds, LONGEST_WAIT) * 1000)),
} satisfies Commands;

export const systemReporters = {
  timer: (rt: Runtime) => rt.timer.seconds(),
  '__nano-time': (rt: Runtime) => Math.round(rt.host.now() * 1e6),
  'date-and-time': (rt: Runtime) => dateAndTime(rt.host.date()),
  // The release whose language we implement, whichever saved the model.
  'netlogo-version': () => '7.0.0',
  'netlogo-applet?': () => false,
  'netlogo-web?': () => false,
  // What the desktop reports outside an experiment.
  'behaviorspace-run-number': () => 0,
  'behaviorspace-experiment-name': () => '',
} satisfies Reporters;
