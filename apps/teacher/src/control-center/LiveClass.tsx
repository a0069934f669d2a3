import type { Reply, SessionDetails, TeacherWelcome } from '@hubbub/protocol';
import {
  Button,
  classes,
  EmptyState,
  IconButton,
  Logo,
  Markdown,
  Notice,
  type Screen,
  Tabs,
  type TeacherConnection,
} from '@hubbub/ui';
import { BookOpen, FolderOpen, LayoutDashboard, Power, Users } from 'lucide-react';
import { type ReactElement, useCallback, useEffect, useState } from 'react';
import { Confirm } from '../shell/Confirm.tsx';
import { ClassPanel } from './class/ClassPanel.tsx';
import { ModelDialog } from './dialogs/ModelDialog.tsx';
import { Files } from './Files.tsx';
import { Stage } from './model/Stage.tsx';

interface LiveClassProps {
  readonly details: SessionDetails;
  readonly connection: TeacherConnection;
  readonly session: TeacherWelcome;
  readonly screen: Screen;
  readonly online: boolean;
}

/** Shows the teacher why a request was refused, and resolves to whether it was done. */
export type Attempt = (request: Promise<Reply>) => Promise<boolean>;

const TABS = [
  { id: 'interface', label: 'Interface', icon: LayoutDashboard },
  { id: 'info', label: 'Info', icon: BookOpen },
  { id: 'files', label: 'Files', icon: FolderOpen },
] as const;

export function LiveClass({ details, connection, session, screen, online }: LiveClassProps): ReactElement {
  const [tab, setTab] = useState<(typeof TABS)[number]['id']>('interface');
  const [panelOpen, setPanelOpen] = useState(() => session.isActivity && matchMedia('(width > 800px)').matches);
  const [ending, setEnding] = useState(false);
  const [problem, setProblem] = useState('');
  const { dialog, roster } = session.status;

  const attempt: Attempt = useCallback(async (request) => {
    const reply = await request;
    setProblem(reply.ok ? '' : reply.message);
    return reply.ok;
  }, []);

  useEffect(() => {
    document.title = `${details.title} · Hubbub`;
  }, [details.title]);

  return (
    <div className={classes('control-center', panelOpen && 'with-panel')}>
      <header className="control-header">
        <a href="/teach/" title="Back to the library. The class keeps running.">
          <Logo markOnly />
        </a>
        <h1>{details.title}</h1>
        <Tabs label="Model" tabs={TABS} selected={tab} onSelect={setTab} />
        <div className="row control-header-actions">
          {!panelOpen && session.isActivity && (
            <span className="muted">
              Code <strong>{details.code}</strong> · {roster.length} joined
            </span>
          )}
          <IconButton
            label="Class panel"
            icon={Users}
            variant="secondary"
            aria-expanded={panelOpen}
            onClick={() => setPanelOpen(!panelOpen)}
          />
          <Button size="small" variant="danger" icon={Power} onClick={() => setEnding(true)}>
            End class
          </Button>
        </div>
      </header>

      <div className="control-alerts">
        {!online && <Notice tone="warning">Reconnecting to the server…</Notice>}
        {online && problem && (
          <Notice tone="error" onDismiss={() => setProblem('')}>
            {problem}
          </Notice>
        )}
      </div>

      <main>
        <div role="tabpanel" aria-label="Interface" className="stage" hidden={tab !== 'interface'}>
          <Stage connection={connection} session={session} screen={screen} attempt={attempt} />
        </div>
        {tab === 'info' && (
          <div role="tabpanel" aria-label="Info" className="reading-panel">
            <article className="card">
              {session.info.trim() ? (
                <Markdown text={session.info} />
              ) : (
                <EmptyState icon={BookOpen} title="This model has no Info text" />
              )}
            </article>
          </div>
        )}
        {tab === 'files' && (
          <div role="tabpanel" aria-label="Files" className="reading-panel">
            <div className="card">
              <Files sessionId={details.id} upload={(file) => attempt(connection.upload(file))} />
            </div>
          </div>
        )}
      </main>

      {panelOpen && <ClassPanel details={details} connection={connection} session={session} attempt={attempt} />}
      {dialog && <ModelDialog key={dialog.id} dialog={dialog} connection={connection} />}
      {ending && (
        <Confirm
          title="End this class?"
          verb="End the class"
          onConfirm={() => attempt(connection.end())}
          onClose={() => setEnding(false)}
        >
          The model stops and every student is signed out. The record and the files are kept.
        </Confirm>
      )}
    </div>
  );
}
