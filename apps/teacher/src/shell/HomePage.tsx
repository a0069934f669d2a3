import type { SessionSummary } from '@hubbub/protocol';
import { Spinner } from '@hubbub/ui';
import type { ReactElement } from 'react';
import { FirstClass } from '../classes/FirstClass.tsx';
import { PastClasses } from '../classes/PastClasses.tsx';
import { RunningClasses } from '../classes/RunningClasses.tsx';
import { Library } from '../library/Library.tsx';
import { useLoaded } from './api.ts';
import { Failure } from './Failure.tsx';

export function HomePage(): ReactElement {
  const { data, error, reload } = useLoaded<SessionSummary[]>('/sessions');
  // The library waits for what goes above it, so that no button moves under the pointer.
  if (!data) return error ? <Failure error={error} onRetry={reload} /> : <Spinner />;
  const running = data.filter((session) => !session.endedAt && !session.putAwayAt);
  const putAway = data.filter((session) => session.putAwayAt);
  const past = data.filter((session) => session.endedAt);
  return (
    <>
      <h1 className="visually-hidden">Home</h1>
      {data.length === 0 && <FirstClass />}
      {running.length > 0 && <RunningClasses sessions={running} onEnded={reload} />}
      {putAway.length > 0 && <RunningClasses sessions={putAway} onEnded={reload} arePutAway />}
      <Library />
      {past.length > 0 && <PastClasses sessions={past} />}
    </>
  );
}
