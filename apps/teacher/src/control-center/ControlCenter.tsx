import type { SessionDetails } from '@hubbub/protocol';
import { Spinner, TeacherConnection } from '@hubbub/ui';
import { type ReactElement, useEffect, useState, useSyncExternalStore } from 'react';
import { ApiError, useLoaded } from '../shell/api.ts';
import { Failure } from '../shell/Failure.tsx';
import { AfterClass } from './AfterClass.tsx';
import { LiveClass } from './LiveClass.tsx';
import { PutAway } from './PutAway.tsx';
import './control-center.css';

/** The page from which a teacher runs one class. It fills the window and has its own header. */
export function ControlCenter({ sessionId }: { sessionId: string }): ReactElement {
  const { data: details, error, reload } = useLoaded<SessionDetails>(`/sessions/${encodeURIComponent(sessionId)}`);
  const [connection, setConnection] = useState<TeacherConnection>();
  const liveCode = details && !details.endedAt && !details.putAwayAt ? details.code : undefined;

  useEffect(() => {
    if (!liveCode) return undefined;
    const opened = new TeacherConnection({ code: liveCode });
    setConnection(opened);
    return () => {
      opened.close();
      setConnection(undefined);
    };
  }, [liveCode]);

  if (error && !details) return <Failure error={error} onRetry={reload} whole />;
  if (details?.endedAt) return <AfterClass details={details} failure={details.failure} />;
  if (details?.putAwayAt) return <PutAway details={details} />;
  return details && connection ? (
    <Connected key={details.id} details={details} connection={connection} reload={reload} />
  ) : (
    <Opening />
  );
}

interface ConnectedProps {
  readonly details: SessionDetails;
  readonly connection: TeacherConnection;
  readonly reload: () => Promise<void>;
}

function Connected({ details, connection, reload }: ConnectedProps): ReactElement {
  const { online, refusal, session, screen } = useSyncExternalStore(connection.subscribe, connection.getSnapshot);
  const hasStopped = (session !== null && session.status.phase !== 'running') || refusal !== null;
  // It may have been ended or put away from another page.
  useEffect(() => {
    if (hasStopped) void reload();
  }, [hasStopped, reload]);
  if (session?.status.phase === 'put-away' || refusal?.reason === 'put-away') return <PutAway details={details} />;
  if (session && session.status.phase !== 'running') {
    return <AfterClass details={details} failure={session.status.failure} />;
  }
  if (refusal) return <Failure error={new ApiError(refusal.message, 0)} onRetry={() => location.reload()} whole />;
  if (!session || !screen) return <Opening />;
  return (
    <LiveClass
      details={details}
      connection={connection}
      session={session}
      screen={screen}
      online={online}
      reload={reload}
    />
  );
}

function Opening(): ReactElement {
  return (
    <main className="centered-page">
      <Spinner label="Opening the class…" />
    </main>
  );
}
