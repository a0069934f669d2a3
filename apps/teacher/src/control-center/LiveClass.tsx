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
import { Archive, BookOpen, FolderOpen, LayoutDashboard, Pause, Play, Power, Users } from 'lucide-react';
import { type ReactElement, useCallback, useEffect, useState } from 'react';
import { api } from '../shell/api.ts';
import { Confirm } from '../shell/Confirm.tsx';
import { ClassPanel } from './class/ClassPanel.tsx';
import { LocalStudentRequest } from './class/LocalStudentRequest.tsx';
import { ModelDialog } from './dialogs/ModelDialog.tsx';
import { Files } from './Files.tsx';
import { beep } from './model/beep.ts';
import { Stage } from './model/Stage.tsx';

interface LiveClassProps {
  readonly details: SessionDetails;
  readonly connection: TeacherConnection;
  readonly session: TeacherWelcome;
  readonly screen: Screen;
  readonly online: boolean;
  /** Reads `details` again. */
  readonly reload: () => Promise<void>;
}

/** Shows the teacher why a request was refused, and resolves to whether it was done. */
export type Attempt = (request: Promise<Reply>) => Promise<boolean>;

const TABS = [
  { id: 'interface', label: 'Interface', icon: LayoutDashboard },
  { id: 'info', label: 'Info', icon: BookOpen },
  { id: 'files', label: 'Files', icon: FolderOpen },
] as const;

export function LiveClass({ details, connection, session, screen, online, reload }: LiveClassProps): ReactElement {
  const [tab, setTab] = useState<(typeof TABS)[number]['id']>('interface');
  const [panelOpen, setPanelOpen] = useState(() => session.isActivity && matchMedia('(width > 800px)').matches);
  const [stopping, setStopping] = useState<'end' | 'put-away'>();
  const [problem, setProblem] = useState('');
  const { dialog, roster } = session.status;
  const { paused } = session.status.settings;

  const attempt: Attempt = useCallback(async (request) => {
    const reply = await request;
    setProblem(reply.ok ? '' : reply.message);
    return reply.ok;
  }, []);

  useEffect(() => connection.onBeep(beep), [connection]);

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
          <Button
            size="small"
            variant={paused ? 'primary' : 'secondary'}
            icon={paused ? Play : Pause}
            onClick={() => attempt(connection.configure({ paused: !paused }))}
          >
            <span>{paused ? 'Resume' : 'Pause everyone'}</span>
          </Button>
          <IconButton
            label="Class panel"
            icon={Users}
            variant="secondary"
            aria-expanded={panelOpen}
            onClick={() => setPanelOpen(!panelOpen)}
          />
          <Button size="small" icon={Archive} onClick={() => setStopping('put-away')}>
            <span>Put away</span>
          </Button>
          <Button size="small" variant="danger" icon={Power} onClick={() => setStopping('end')}>
            <span>End class</span>
          </Button>
        </div>
      </header>

      <div className="control-alerts">
        {!online && <Notice tone="warning">Reconnecting to the server…</Notice>}
        {paused && <Notice tone="warning">Paused. Forever buttons wait, and students' controls are frozen.</Notice>}
        {session.status.localStudentsWanted > 0 && (
          <LocalStudentRequest code={details.code} status={session.status} connection={connection} />
        )}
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
      {stopping === 'put-away' && (
        <Confirm
          title="Put this class away?"
          verb="Put it away"
          onConfirm={() => api('POST', `/sessions/${details.id}/put-away`).then(reload)}
          onClose={() => setStopping(undefined)}
        >
          The model stops where it is. Continue it another day, with the same code, seats and world.
        </Confirm>
      )}
      {stopping === 'end' && (
        <Confirm
          title="End this class?"
          verb="End the class"
          onConfirm={() => attempt(connection.end())}
          onClose={() => setStopping(undefined)}
        >
          The model stops and every student is signed out. The record and the files are kept.
        </Confirm>
      )}
    </div>
  );
}
