import type { Model } from '@hubbub/lang';
import { LIMITS, type SessionSettings } from '@hubbub/protocol';
import type { Database } from '../database/connect.ts';
import type { ProcessOptions } from '../session/session-process.ts';

export interface Launch {
  /** Of the session's row, which must exist already. */
  readonly id: string;
  /** In upper case. */
  readonly code: string;
  readonly title: string;
  readonly model: Model;
  /** The session's own folder, which already holds the model's side files. */
  readonly folder: string;
  /** The model's file, relative to `folder`. Relative paths in its code start beside it. */
  readonly mainPath: string;
}

export interface SessionOptions extends ProcessOptions {
  readonly db: Database;
  /** pino's and Fastify's loggers fit. */
  readonly log: { error(details: object, message: string): void };
  /** How long a seat waits for a student who has lost their connection. Two minutes by default. */
  readonly graceMs?: number;
  /** A class with no page open is put away after this long. Half an hour by default. */
  readonly abandonedMs?: number;
  /** Called when a session is over for good: the teacher ended it, or its model could not be opened. */
  readonly onEnded?: (session: Launch) => Promise<void> | void;
  /** `failure` is empty unless the class could not go on. */
  readonly onPutAway?: (session: Launch, failure: string) => Promise<void> | void;
}

export function initialSettings(
  { view: { updateMode } }: Model,
  { graceMs = 120_000 }: SessionOptions,
): SessionSettings {
  return {
    speed: 0,
    viewUpdates: true,
    updateMode,
    mirrorView: true,
    mirrorPlots: true,
    locked: false,
    paused: false,
    graceSeconds: graceMs / 1000,
    sizeLimit: LIMITS.studentsPerSession,
  };
}
