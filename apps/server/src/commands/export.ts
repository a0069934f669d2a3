import { pipeline } from 'node:stream/promises';
import { findSessionByCode } from '../classes/queries.ts';
import { borrowStorage } from '../database/storage.ts';
import type { ExportFormat } from '../export/format-names.ts';
import { exportEvents } from '../export/formats.ts';
import { errorCode, PlainError } from '../plain-error.ts';
import { readEvents } from '../record/queries.ts';
import { stopSignal } from './signals.ts';

export async function exportSession(code: string, flags: { format: ExportFormat; data: string }): Promise<void> {
  const signal = stopSignal();
  const { db, close } = await borrowStorage({ data: flags.data, databaseUrl: process.env.DATABASE_URL });
  try {
    const session = await findSessionByCode(db, code);
    if (!session) throw new PlainError(`No class has had the code ${code}. Check the code, and --data.`);
    await pipeline(exportEvents(flags.format, session, readEvents(db, session.id)), process.stdout, {
      signal,
      end: false,
    });
  } catch (error) {
    if (signal.aborted) throw new PlainError('The export was interrupted.');
    // A reader such as `head` has had enough.
    if (errorCode(error) !== 'EPIPE') throw error;
  } finally {
    await close();
  }
}
