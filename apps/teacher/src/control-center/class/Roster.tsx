import type { RosterEntry, SessionStatus } from '@hubbub/protocol';
import { Badge, Button, IconButton, type TeacherConnection, Toggle, type Tone } from '@hubbub/ui';
import { Bot, RotateCcw, SlidersHorizontal, Smartphone, UserX } from 'lucide-react';
import { type ReactElement, useState } from 'react';
import { Confirm } from '../../shell/Confirm.tsx';
import type { Attempt } from '../LiveClass.tsx';
import { JoiningRules } from './JoiningRules.tsx';
import { openLocalStudent } from './local-student.ts';
import { PracticeDialog } from './PracticeDialog.tsx';
import { StudentDialog } from './StudentDialog.tsx';

interface RosterProps {
  readonly code: string;
  readonly joinUrl: string;
  readonly status: SessionStatus;
  readonly connection: TeacherConnection;
  readonly attempt: Attempt;
}

const MARKS: Record<Exclude<RosterEntry['status'], 'connected'>, Tone> = {
  waiting: 'info',
  idle: 'info',
  lagging: 'warning',
  away: 'warning',
};
const byName = new Intl.Collator(undefined, { numeric: true });

export function Roster({ code, joinUrl, status, connection, attempt }: RosterProps): ReactElement {
  const { roster } = status;
  const [removing, setRemoving] = useState<RosterEntry>();
  const [block, setBlock] = useState(false);
  const [dialog, setDialog] = useState<'reset' | 'rules' | 'practice' | number>();
  const close = (): void => setDialog(undefined);
  const opened = roster.find(({ seat }) => seat === dialog);

  return (
    <section className="roster">
      <header className="row">
        <h2>Students</h2>
        <Badge>{roster.length}</Badge>
        <IconButton label="Password and limits" icon={SlidersHorizontal} onClick={() => setDialog('rules')} />
        <IconButton label="Reset the class" icon={RotateCcw} onClick={() => setDialog('reset')} />
      </header>
      {roster.length === 0 && <p className="muted">Nobody yet. Show the code, and names will appear here.</p>}
      <ul aria-label="Students">
        {[...roster]
          .sort((a, b) => byName.compare(a.name, b.name))
          .map((student) => (
            <li key={student.seat} className={student.status}>
              <button
                type="button"
                title="See their screen, message or rename them"
                onClick={() => setDialog(student.seat)}
              >
                <bdi>{student.name}</bdi>
              </button>
              {student.status !== 'connected' && <Badge tone={MARKS[student.status]}>{student.status}</Badge>}
              <IconButton
                label={`Remove ${student.name}`}
                icon={UserX}
                onClick={() => {
                  setBlock(false);
                  setRemoving(student);
                }}
              />
            </li>
          ))}
      </ul>
      <footer className="row">
        <Button
          size="small"
          variant="quiet"
          icon={Smartphone}
          title="Play as a student, in a new window"
          onClick={() => openLocalStudent(code, status)}
        >
          Local student
        </Button>
        <Button
          size="small"
          variant="quiet"
          icon={Bot}
          aria-label="Practice students"
          onClick={() => setDialog('practice')}
        >
          Practice
        </Button>
      </footer>
      {opened && (
        <StudentDialog code={code} joinUrl={joinUrl} student={opened} connection={connection} onClose={close} />
      )}
      {dialog === 'rules' && <JoiningRules status={status} connection={connection} onClose={close} />}
      {dialog === 'practice' && (
        <PracticeDialog count={status.practiceStudents} connection={connection} onClose={close} />
      )}
      {removing && (
        <Confirm
          title={`Remove ${removing.name}?`}
          verb="Remove"
          onConfirm={() => attempt(connection.kick(removing.seat, block))}
          onClose={() => setRemoving(undefined)}
        >
          They can join again, unless you block them or lock the class.
          <Toggle className="block-toggle" label="Block them from this class" checked={block} onChange={setBlock} />
        </Confirm>
      )}
      {dialog === 'reset' && (
        <Confirm title="Reset the class?" verb="Reset" onConfirm={() => attempt(connection.reset())} onClose={close}>
          The model sees every student leave and join afresh. Nobody needs to type their name again.
        </Confirm>
      )}
    </section>
  );
}
