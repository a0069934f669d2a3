import type { NewInvitation } from '@hubbub/protocol';
import { Button, CopyButton, Dialog, Field, Notice, Select } from '@hubbub/ui';
import { type ReactElement, useState } from 'react';
import { api, useAction } from '../shell/api.ts';

export function InviteDialog({ onClose }: { onClose: () => void }): ReactElement {
  const [name, setName] = useState('');
  const [role, setRole] = useState('teacher');
  const [made, setMade] = useState<NewInvitation>();
  const action = useAction();
  const create = (): Promise<void> =>
    action.run(() => api<NewInvitation>('POST', '/invitations', { name, role }).then(setMade));

  const button = (
    <Button type="submit" variant="primary" busy={action.busy}>
      {made ? 'Done' : 'Create link'}
    </Button>
  );
  return (
    <Dialog title="Invite a teacher" onClose={onClose} onSubmit={made ? onClose : create} actions={button}>
      {made ? (
        <>
          <p>Send this link to {made.name || 'them'}. It works once, within a week, and is shown only now.</p>
          <div className="copy-line">
            <Field label="Invitation link" value={made.url} readOnly onFocus={(event) => event.target.select()} />
            <CopyButton label="Copy link" text={made.url} />
          </div>
        </>
      ) : (
        <>
          <Field label="Name" value={name} maxLength={100} onChange={(event) => setName(event.target.value)} />
          <Select label="Role" value={role} onChange={(event) => setRole(event.target.value)}>
            <option value="teacher">Teacher: runs their own classes</option>
            <option value="admin">Admin: also invites, and sees all classes</option>
          </Select>
          {action.error && <Notice tone="error">{action.error}</Notice>}
        </>
      )}
    </Dialog>
  );
}
