// The `-nowrap` primitives, from before worlds had topologies. Each measures as if no edge wrapped.
import type { Runtime } from '../runtime/runtime.ts';
import { AgentSet } from '../world/agent-set.ts';
import type { Patch } from '../world/patch.ts';
import type { Turtle } from '../world/turtle.ts';
import { type Commands, emitCommand, emitReporter, type Reporters, withAgent } from './define.ts';
import { finite } from './math.ts';
import { checkCone, checkSearch, searching } from './space.ts';
import { checkApart, target } from './turtles.ts';

type Located = Turtle | Patch;

function distance(self: Located, x: number, y: number): number {
  const [dx, dy] = [x - self.xcor, y - self.ycor];
  return finite(Math.sqrt(dx * dx + dy * dy));
}

function towards({ world }: Runtime, self: Located, x: number, y: number): number {
  checkApart(self, x, y);
  return world.angles.bearing(x - self.xcor, y - self.ycor);
}

function face(rt: Runtime, self: Turtle, x: number, y: number): void {
  if (x !== self.xcor || y !== self.ycor) self.turnTo(towards(rt, self, x, y));
}

function inRadius(rt: Runtime, self: Located, among: AgentSet<Located>, radius: number): AgentSet<Located> {
  checkSearch('IN-RADIUS-NOWRAP', among, radius);
  rt.spend(among.count);
  const found = among.living().filter(({ xcor, ycor }) => distance(self, xcor, ycor) <= radius);
  return new AgentSet(among.type, found);
}

function inCone(rt: Runtime, self: Turtle, among: AgentSet<Located>, radius: number, angle: number): AgentSet {
  checkCone('IN-CONE-NOWRAP', among, radius, angle);
  function isAhead({ xcor, ycor }: Located): boolean {
    if (xcor === self.xcor && ycor === self.ycor) return true;
    const turn = Math.abs(towards(rt, self, xcor, ycor) - self.heading);
    return Math.min(turn, 360 - turn) <= angle / 2;
  }
  return new AgentSet(among.type, inRadius(rt, self, among, radius).living().filter(isAhead));
}

export const nowrapCommands = {
  'face-nowrap': emitCommand(
    (use) => `t = ${target(use).code}; ${use.call(face, 'rt', use.self, 't.xcor', 't.ycor')};`,
  ),
  'facexy-nowrap': withAgent(face),
} satisfies Commands;

export const nowrapReporters = {
  'distance-nowrap': emitReporter(
    (use) => `(t = ${target(use).code}, ${use.call(distance, use.self, 't.xcor', 't.ycor')})`,
  ),
  'distancexy-nowrap': withAgent((_rt, self: Located, x: number, y: number) => distance(self, x, y)),
  'towards-nowrap': emitReporter(
    (use) => `(t = ${target(use).code}, ${use.call(towards, 'rt', use.self, 't.xcor', 't.ycor')})`,
  ),
  'towardsxy-nowrap': withAgent(towards),
  'in-radius-nowrap': searching(inRadius),
  'in-cone-nowrap': searching(inCone),
} satisfies Reporters;
