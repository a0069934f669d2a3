import type { Logger } from 'pino';
import type { DataFolder } from '../data-folder/data-folder.ts';
import type { Database } from '../database/connect.ts';
import type { SessionManager } from '../gateway/session-manager.ts';
import type { Inspector } from '../models/inspector.ts';
import type { Addresses } from './addresses.ts';

/** The parts of a running server that its features share. */
export interface Services {
  readonly db: Database;
  readonly folder: DataFolder;
  readonly addresses: Addresses;
  readonly sessions: SessionManager;
  readonly inspect: Inspector;
  readonly log: Logger;
}
