import type { SessionSettings } from '@hubbub/protocol';
import type { TeacherConnection } from '@hubbub/ui';
import { useState } from 'react';
import type { Attempt } from './LiveClass.tsx';

type Change = Partial<SessionSettings>;

/** The session's settings, with the teacher's changes showing at once rather than when the server has answered. */
export function useSettings(
  connection: TeacherConnection,
  confirmed: SessionSettings,
  attempt: Attempt,
): [settings: SessionSettings, configure: (change: Change) => Promise<void>] {
  const [pending, setPending] = useState<readonly Change[]>([]);

  async function configure(change: Change): Promise<void> {
    setPending((changes) => [...changes, change]);
    await attempt(connection.configure(change));
    setPending((changes) => changes.filter((other) => other !== change));
  }

  return [Object.assign({}, confirmed, ...pending), configure];
}
