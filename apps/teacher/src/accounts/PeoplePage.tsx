import type { People } from '@hubbub/protocol';
import { Badge, Button, Notice, Spinner } from '@hubbub/ui';
import { UserPlus } from 'lucide-react';
import { type ReactElement, useState } from 'react';
import { api, useAction, useLoaded } from '../shell/api.ts';
import { Failure } from '../shell/Failure.tsx';
import { formatMoment } from '../shell/format.ts';
import { Monogram } from '../shell/Monogram.tsx';
import { InviteDialog } from './InviteDialog.tsx';

export function PeoplePage(): ReactElement {
  const { data: people, error, reload } = useLoaded<People>('/people');
  const [inviting, setInviting] = useState(false);
  const withdraw = useAction();
  if (!people) return error ? <Failure error={error} onRetry={reload} /> : <Spinner />;

  return (
    <section className="stack">
      <header className="section-header">
        <div>
          <h1>People</h1>
          <p className="muted">Teachers sign in. Students need no account.</p>
        </div>
        <Button variant="primary" icon={UserPlus} onClick={() => setInviting(true)}>
          Invite a teacher
        </Button>
      </header>
      {withdraw.error && <Notice tone="error">{withdraw.error}</Notice>}
      <ul className="card row-list" aria-label="People">
        {people.accounts.map(({ id, name, email, role }) => (
          <li key={id} className="named">
            <Monogram name={name} round />
            <div>
              <strong>{name}</strong>
              <p className="muted">{email}</p>
            </div>
            <Badge tone={role === 'admin' ? 'info' : 'success'}>{role === 'admin' ? 'Admin' : 'Teacher'}</Badge>
          </li>
        ))}
        {people.invitations.map(({ id, name, role, expiresAt }) => (
          <li key={id} className="named">
            <Monogram name={name} round />
            <div>
              <strong>{name || 'Unnamed'}</strong>
              <p className="muted">
                Invited as {role}, until {formatMoment(expiresAt)}
              </p>
            </div>
            <Button size="small" onClick={() => withdraw.run(() => api('DELETE', `/invitations/${id}`).then(reload))}>
              Withdraw
            </Button>
          </li>
        ))}
      </ul>
      {inviting && (
        <InviteDialog
          onClose={() => {
            setInviting(false);
            reload();
          }}
        />
      )}
    </section>
  );
}
