import { Card, Logo, Spinner, type StudentConnection } from '@hubbub/ui';
import { type ReactElement, useEffect, useState, useSyncExternalStore } from 'react';
import { Classroom } from './Classroom.tsx';
import { Goodbye } from './Goodbye.tsx';
import { JoinForm } from './JoinForm.tsx';

export function App({ connection, linkCode }: { connection: StudentConnection; linkCode: string }): ReactElement {
  const state = useSyncExternalStore(connection.subscribe, connection.getSnapshot);
  const { phase, screen, closeReason } = state;
  const [wantsForm, setWantsForm] = useState(false);
  if (wantsForm && screen) setWantsForm(false);

  const title = screen?.layout.title ?? 'Join a class';
  useEffect(() => {
    document.title = `${title} · Hubbub`;
  }, [title]);

  if (screen) return <Classroom connection={connection} state={state} screen={screen} />;

  const goodbye = phase === 'closed' && closeReason !== 'left' && !wantsForm && closeReason;
  return (
    <main className="centered-page">
      <Logo size={44} />
      {phase === 'resuming' ? (
        <Spinner label={state.online ? 'Finding your seat…' : 'Looking for the network…'} />
      ) : (
        <Card>
          {goodbye ? (
            <Goodbye
              reason={goodbye}
              onRejoin={() =>
                goodbye === 'replaced' || goodbye === 'put-away' ? connection.reclaim() : setWantsForm(true)
              }
            />
          ) : (
            <JoinForm state={state} linkCode={linkCode} connection={connection} />
          )}
        </Card>
      )}
      <p className="teacher-link muted">
        Are you a teacher? <a href="/teach/">Start a class</a>
      </p>
    </main>
  );
}
