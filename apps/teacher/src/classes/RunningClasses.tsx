import type { SessionSummary } from '@hubbub/protocol';
import { Button, Card, LinkButton } from '@hubbub/ui';
import { MonitorPlay } from 'lucide-react';
import { type ReactElement, useState } from 'react';
import { api } from '../shell/api.ts';
import { Confirm } from '../shell/Confirm.tsx';
import { formatMoment } from '../shell/format.ts';
import { Monogram } from '../shell/Monogram.tsx';
import './classes.css';

interface RunningClassesProps {
  readonly sessions: readonly SessionSummary[];
  readonly onEnded: () => Promise<void>;
}

export function RunningClasses({ sessions, onEnded }: RunningClassesProps): ReactElement {
  const [ending, setEnding] = useState<SessionSummary>();
  return (
    <section className="stack" aria-label="Running now">
      <header className="section-header">
        <h2 className="running-title">Running now</h2>
      </header>
      <div className="card-grid">
        {sessions.map((session) => (
          <Card key={session.id} aria-label={`Class ${session.code}`}>
            <div className="named">
              <Monogram name={session.title} />
              <div>
                <h3>{session.title}</h3>
                <p className="muted">Since {formatMoment(session.createdAt)}</p>
              </div>
              <span className="running-code" title="Class code">
                {session.code}
              </span>
            </div>
            <div className="row running-actions">
              <LinkButton variant="primary" icon={MonitorPlay} href={`/teach/sessions/${session.id}`}>
                Open class
              </LinkButton>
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
