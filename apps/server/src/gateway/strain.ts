import { performance } from 'node:perf_hooks';

const REVIEW_MS = 250;
/** The shares of its time above which the gateway is falling behind, and below which it has room again. */
const TOO_BUSY = 0.5;
const AT_EASE = 0.3;
const RISE_MS = 60;
const FALL_MS = 15;
const LONGEST_HOLD_MS = 240;

let reviewedAt = 0;
let usage = performance.eventLoopUtilization();
let holdMs = 0;

/**
 * The least time between frames that only show a student what everyone sees. It is 0 until the gateway runs short of
 * processor time. Views then come less often, so that the answers to students' own inputs stay quick.
 */
export function sharedFrameGapMs(now: number): number {
  if (now - reviewedAt < REVIEW_MS) return holdMs;
  const latest = performance.eventLoopUtilization();
  const { utilization } = performance.eventLoopUtilization(latest, usage);
  if (utilization > TOO_BUSY) holdMs = Math.min(LONGEST_HOLD_MS, holdMs + RISE_MS);
  if (utilization < AT_EASE) holdMs = Math.max(0, holdMs - FALL_MS * Math.floor((now - reviewedAt) / REVIEW_MS));
  [reviewedAt, usage] = [now, latest];
  return holdMs;
}
