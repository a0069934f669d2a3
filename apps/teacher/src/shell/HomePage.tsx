import type { SessionSummary } from '@hubbub/protocol';
import { Notice } from '@hubbub/ui';
import type { ReactElement } from 'react';
import { PastClasses } from '../classes/PastClasses.tsx';
import { RunningClasses } from '../classes/RunningClasses.tsx';
import { Library } from '../library/Library.tsx';
import { useLoaded } from './api.ts';

export function HomePage(): ReactElement {
  const { data: sessions = [], error, reload } = useLoaded<SessionSummary[]>('/sessions');
  const running = sessions.filter((session) => !session.endedAt);
  const past = sessions.filter((session) => session.endedAt);
  return (
    <>
      <h1 className="visually-hidden">Home</h1>
      {error && <Notice tone="error">{error.message}</Notice>}
      {running.length > 0 && <RunningClasses sessions={running} onEnded={reload} />}
      <Library />
      {past.length > 0 && <PastClasses sessions={past} />}
    </>
  );
}
