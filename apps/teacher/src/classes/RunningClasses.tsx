import type { SessionSummary } from '@hubbub/protocol';
import { Button, Card, LinkButton, Notice } from '@hubbub/ui';
import { MonitorPlay } from 'lucide-react';
import { type ReactElement, useState } from 'react';
import { api } from '../shell/api.ts';
import { Confirm } from '../shell/Confirm.tsx';
import { formatMoment } from '../shell/format.ts';
import { Monogram } from '../shell/Monogram.tsx';
import { ContinueButton } from './ContinueButton.tsx';
import './classes.css';

interface RunningClassesProps {
  readonly sessions: readonly SessionSummary[];
  readonly onEnded: () => Promise<void>;
  readonly arePutAway?: boolean;
}

export function RunningClasses({ sessions, onEnded, arePutAway = false }: RunningClassesProps): ReactElement {
  const [ending, setEnding] = useState<SessionSummary>();
  const heading = arePutAway ? 'Put away' : 'Running now';
  return (
    <section className="stack" aria-label={heading}>
      <header className="section-header">
        <h2 className={arePutAway ? undefined : 'running-title'}>{heading}</h2>
      </header>
      <div className="card-grid">
        {sessions.map((session) => (
          <Card key={session.id} aria-label={`Class ${session.code}`}>
            <div className="named">
              <Monogram name={session.title} />
              <div>
                <h3>{session.title}</h3>
                <p className="muted">Since {formatMoment(session.putAwayAt ?? session.createdAt)}</p>
              </div>
              <span className="running-code" title="Class code">
                {session.code}
              </span>
            </div>
            {session.failure && <Notice tone="error">{session.failure}</Notice>}
            <div className="row running-actions">
              {arePutAway ? (
                <ContinueButton id={session.id} />
              ) : (
                <LinkButton variant="primary" icon={MonitorPlay} href={`/teach/sessions/${session.id}`}>
                  Open class
                </LinkButton>
              )}
              <Button onClick={() => setEnding(session)}>End</Button>
            </div>
          </Card>
        ))}
      </div>
      {ending && (
        <Confirm
          title={`End ${ending.title}?`}
          verb="End class"
          onConfirm={() => api('POST', `/sessions/${ending.id}/end`).then(onEnded)}
          onClose={() => setEnding(undefined)}
        >
          Students are disconnected, and the code {ending.code} stops working. The record and the files are kept.
        </Confirm>
      )}
    </section>
  );
}
