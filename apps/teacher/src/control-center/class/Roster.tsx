import type { RosterEntry } from '@hubbub/protocol';
import { Badge, Button, IconButton, type TeacherConnection, Toggle } from '@hubbub/ui';
import { RotateCcw, Smartphone, UserX } from 'lucide-react';
import { type ReactElement, useState } from 'react';
import { Confirm } from '../../shell/Confirm.tsx';
import type { Attempt } from '../LiveClass.tsx';

interface RosterProps {
  readonly code: string;
  readonly roster: readonly RosterEntry[];
  readonly connection: TeacherConnection;
  readonly attempt: Attempt;
}

const TROUBLES = { waiting: 'waiting', idle: 'idle', lagging: 'slow', away: 'away' };
const byName = new Intl.Collator(undefined, { numeric: true });

/** Opens a student's page in a window of its own, under the first free name of Local 1, Local 2 and so on. */
function openLocalStudent(code: string, roster: readonly RosterEntry[]): void {
  const taken = new Set(roster.map(({ name }) => name.toLowerCase()));
  let number = 1;
  while (taken.has(`local ${number}`)) number++;
  open(`/join/${code}?local=Local+${number}`, '_blank', 'popup,noopener,width=420,height=760');
}

export function Roster({ code, roster, connection, attempt }: RosterProps): ReactElement {
  const [removing, setRemoving] = useState<RosterEntry>();
  const [block, setBlock] = useState(false);
  const [resetting, setResetting] = useState(false);

  return (
    <section className="roster">
      <header className="row">
        <h2>Students</h2>
        <Badge>{roster.length}</Badge>
        <Button
          size="small"
          variant="quiet"
          icon={Smartphone}
          title="Play as a student, in a new window"
          onClick={() => openLocalStudent(code, roster)}
        >
          Local student
        </Button>
        <IconButton label="Reset the class" icon={RotateCcw} onClick={() => setResetting(true)} />
      </header>
      {roster.length === 0 && <p className="muted">Nobody yet. Show the code, and names will appear here.</p>}
      <ul aria-label="Students">
        {[...roster]
          .sort((a, b) => byName.compare(a.name, b.name))
          .map((student) => (
            <li key={student.seat} className={student.status}>
              <bdi title={student.name}>{student.name}</bdi>
              {student.status !== 'connected' && <Badge tone="warning">{TROUBLES[student.status]}</Badge>}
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
      {resetting && (
        <Confirm
          title="Reset the class?"
          verb="Reset"
          onConfirm={() => attempt(connection.reset())}
          onClose={() => setResetting(false)}
        >
          The model sees every student leave and join afresh. Nobody needs to type their name again.
        </Confirm>
      )}
    </section>
  );
}
