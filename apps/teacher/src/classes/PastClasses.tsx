import type { FileEntry, SessionSummary } from '@hubbub/protocol';
import { Button, Dialog, LinkButton, Notice } from '@hubbub/ui';
import { Download } from 'lucide-react';
import { type ReactElement, useState } from 'react';
import { useLoaded } from '../shell/api.ts';
import { FileList } from '../shell/FileList.tsx';
import { formatMoment } from '../shell/format.ts';
import { Monogram } from '../shell/Monogram.tsx';

const SHOWN_AT_FIRST = 5;
const FORMATS = { csv: 'Spreadsheet', jsonl: 'JSON Lines', xml: 'XML' };

export function PastClasses({ sessions }: { sessions: readonly SessionSummary[] }): ReactElement {
  const [showsAll, setShowsAll] = useState(false);
  const [opened, setOpened] = useState<SessionSummary>();
  return (
    <section className="stack" aria-label="Past classes">
      <header className="section-header">
        <h2>Past classes</h2>
        {!showsAll && sessions.length > SHOWN_AT_FIRST && (
          <Button variant="quiet" onClick={() => setShowsAll(true)}>
            Show more
          </Button>
        )}
      </header>
      <ul className="card row-list">
        {sessions.slice(0, showsAll ? undefined : SHOWN_AT_FIRST).map((session) => (
          <li key={session.id} className="named">
            <Monogram name={session.title} round />
            <div>
              <strong>{session.title}</strong>
              <p className="muted">
                {formatMoment(session.createdAt)} · {session.code}
              </p>
            </div>
            <Button size="small" icon={Download} onClick={() => setOpened(session)}>
              Downloads
            </Button>
          </li>
        ))}
      </ul>
      {opened && <Downloads session={opened} onClose={() => setOpened(undefined)} />}
    </section>
  );
}

function Downloads({ session, onClose }: { session: SessionSummary; onClose: () => void }): ReactElement {
  const { data: files = [], error } = useLoaded<FileEntry[]>(`/sessions/${session.id}/files`);
  return (
    <Dialog title={`${session.title}, ${formatMoment(session.createdAt)}`} onClose={onClose}>
      <h3>What everyone did</h3>
      <div className="row">
        {Object.entries(FORMATS).map(([format, name]) => (
          <LinkButton
            key={format}
            icon={Download}
            href={`/api/sessions/${session.id}/events?format=${format}`}
            download
          >
            {name}
          </LinkButton>
        ))}
      </div>
      {error && <Notice tone="error">{error.message}</Notice>}
      {files.length > 0 && (
        <>
          <h3>The class's files</h3>
          <FileList files={files} folder={`/api/sessions/${session.id}/files`} />
        </>
      )}
    </Dialog>
  );
}
