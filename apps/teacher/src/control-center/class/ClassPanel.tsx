import type { SessionDetails, TeacherWelcome } from '@hubbub/protocol';
import { Notice, type TeacherConnection, Toggle } from '@hubbub/ui';
import type { ReactElement } from 'react';
import type { Attempt } from '../LiveClass.tsx';
import { useSettings } from '../useSettings.ts';
import { useJoinUrl } from './address.ts';
import { Broadcast } from './Broadcast.tsx';
import { EventLog } from './EventLog.tsx';
import { JoinCard } from './JoinCard.tsx';
import { Roster } from './Roster.tsx';
import './class-panel.css';
import './join-card.css';

interface ClassPanelProps {
  readonly details: SessionDetails;
  readonly connection: TeacherConnection;
  readonly session: TeacherWelcome;
  readonly attempt: Attempt;
}

const SETTINGS = [
  ['mirrorView', 'Mirror the view to students'],
  ['mirrorPlots', 'Mirror plots to students'],
  ['locked', 'Lock the class to newcomers'],
] as const;

/** The students' side of the control center. */
export function ClassPanel({ details, connection, session, attempt }: ClassPanelProps): ReactElement {
  const { roster, listening } = session.status;
  const [url, chooseSite] = useJoinUrl(details.joinUrls);
  const [settings, configure] = useSettings(connection, session.status.settings, attempt);
  return (
    <aside className="class-panel" aria-label="Class">
      <JoinCard details={details} url={url} chooseSite={chooseSite} status={session.status} />
      {!session.isActivity && <Notice>This model has no controls for students.</Notice>}
      {session.isActivity && !listening && roster.length > 0 && (
        <Notice>Students are waiting for the model to let them in. Its Info tab says which button does that.</Notice>
      )}
      <Roster code={details.code} joinUrl={url} status={session.status} connection={connection} attempt={attempt} />
      <Broadcast onSend={(text) => attempt(connection.broadcast(text))} />
      <section className="class-settings">
        {SETTINGS.map(([setting, label]) => (
          <Toggle
            key={setting}
            label={label}
            checked={settings[setting]}
            onChange={(on) => configure({ [setting]: on })}
          />
        ))}
      </section>
      <EventLog entries={session.log} />
    </aside>
  );
}
