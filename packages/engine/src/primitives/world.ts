import { toInt } from '../math/rounding.ts';
import { fail } from '../runtime/errors.ts';
import type { Runtime } from '../runtime/runtime.ts';
import { type Agent, alive } from '../world/agent.ts';
import type { Topology } from '../world/topology.ts';
import type { Perspective } from '../world/world.ts';
import { type Commands, emitReporter, type ReporterEmitter, type Reporters, withAgent } from './define.ts';
import { finite } from './math.ts';

function ticks({ world }: Runtime): number {
  return world.ticks ?? fail('The tick counter has not been started yet. Use RESET-TICKS.');
}

function resetTicks(rt: Runtime): void {
  rt.world.ticks = 0;
  rt.plots.setupPlots();
  rt.plots.updatePlots();
  rt.host.display('tick');
}

function resize(rt: Runtime, ...bounds: number[]): void {
  const [minPxcor, maxPxcor, minPycor, maxPycor] = bounds.map(toInt);
  if (minPxcor > 0 || maxPxcor < 0 || minPycor > 0 || maxPycor < 0)
    fail('You must include the point (0, 0) in the world.');
  const old = rt.world.topology.dimensions;
  if (minPxcor === old.minPxcor && maxPxcor === old.maxPxcor && minPycor === old.minPycor && maxPycor === old.maxPycor)
    return;
  const { nextWho } = rt.world;
  rt.world.resize({ ...old, minPxcor, maxPxcor, minPycor, maxPycor });
  rt.world.nextWho = nextWho;
  rt.drawing.resized();
}

const look =
  (mode: Perspective['mode']) =>
  ({ world }: Runtime, subject: Agent): void => {
    world.perspective = { mode, subject: alive(subject) };
  };

export const worldCommands = {
  'clear-all': (rt) => rt.clearAll(),
  'clear-globals': ({ world }) => world.clearGlobals(),
  'clear-turtles': ({ world }) => world.clearTurtles(),
  'clear-links': ({ world }) => world.network.clear(),
  'clear-patches': ({ world }) => world.clearPatches(),
  'clear-ticks': ({ world }) => {
    world.ticks = null;
  },
  '__clear-all-and-reset-ticks': (rt) => {
    rt.clearAll();
    resetTicks(rt);
  },
  'reset-ticks': resetTicks,
  tick: (rt) => {
    rt.world.ticks = ticks(rt) + 1;
    rt.plots.updatePlots();
    rt.host.display('tick');
  },
  'tick-advance': (rt, amount: number) => {
    if (amount < 0) fail('Cannot advance the tick counter by a negative amount.');
    const before = ticks(rt);
    rt.world.ticks = finite(before + amount);
    if (Math.floor(rt.world.ticks) > Math.floor(before)) rt.host.display('tick');
  },
  display: (rt) => {
    rt.displayOn = true;
    rt.host.display('display');
  },
  'no-display': (rt) => {
    rt.displayOn = false;
  },
  'resize-world': resize,
  'set-patch-size': (rt, size: number) => {
    if (size === rt.world.patchSize) return;
    rt.world.patchSize = finite(size);
    rt.drawing.resized();
  },
  'set-topology': ({ world }, wrapX: boolean, wrapY: boolean) => world.setWrapping(wrapX, wrapY),
  watch: look('watch'),
  follow: look('follow'),
  ride: look('ride'),
  'watch-me': withAgent(look('watch')),
  'follow-me': withAgent(look('follow')),
  'ride-me': withAgent(look('ride')),
  'reset-perspective': ({ world }) => {
    world.perspective = null;
  },
} satisfies Commands;

const measure = (field: keyof Topology): ReporterEmitter => emitReporter(() => `world.topology.${field}`);

export const worldReporters = {
  'min-pxcor': measure('minPxcor'),
  'max-pxcor': measure('maxPxcor'),
  'min-pycor': measure('minPycor'),
  'max-pycor': measure('maxPycor'),
  'world-width': measure('width'),
  'world-height': measure('height'),
  'patch-size': ({ world }) => world.patchSize,
  ticks,
  subject: ({ world }) => world.perspective?.subject ?? null,
} satisfies Reporters;
