import { setTimeout as sleep } from 'node:timers/promises';

const RETRY_MS = 500;
/** A lasting failure is reported about twice a minute. */
const REPORT_EVERY = 60;

/** Tries until the database answers. Resolves to undefined if `givesUp` holds after a failure. */
export async function persistently<Result>(
  attempt: () => Promise<Result>,
  onError: (error: unknown) => void,
  givesUp: () => boolean,
): Promise<Result | undefined> {
  for (let failures = 0; ; failures++) {
    try {
      return await attempt();
    } catch (error) {
      if (failures % REPORT_EVERY === 0) onError(error);
      if (givesUp()) return undefined;
      await sleep(RETRY_MS);
    }
  }
}
