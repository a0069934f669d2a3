import type { Invitation } from '@hubbub/protocol';
import { EmptyState, Field, LinkButton, Spinner } from '@hubbub/ui';
import { Unlink } from 'lucide-react';
import { type ReactElement, useEffect, useState } from 'react';
import { useLocation } from 'wouter';
import { type ApiError, api } from '../shell/api.ts';
import { AccountForm, Doorway } from './AccountForm.tsx';

interface InvitationPageProps {
  readonly secret: string;
  /** Whether this is the link that makes the server's first admin. */
  readonly first?: boolean;
  readonly onJoined: () => Promise<void>;
}

export function InvitationPage({ secret, first, onJoined }: InvitationPageProps): ReactElement {
  const [, navigate] = useLocation();
  const [invitation, setInvitation] = useState<Invitation>();
  const [error, setError] = useState<ApiError>();
  useEffect(() => {
    api<Invitation>('POST', '/invitations/look-up', { secret }).then(setInvitation, setError);
  }, [secret]);

  async function create(values: object): Promise<void> {
    await api('POST', '/accounts', { ...values, secret });
    await onJoined();
    navigate('/', { replace: true });
  }

  if (error) {
    const advice = first ? 'Without an account, use the link from the latest start.' : 'Ask your admin for a new one.';
    const signIn = <LinkButton href="/teach/">Go to sign-in</LinkButton>;
    return (
      <Doorway>
        <EmptyState icon={Unlink} tone="warning" title="This link does not work" action={signIn}>
          {error.message} {error.status === 410 && advice}
        </EmptyState>
      </Doorway>
    );
  }
  return (
    <Doorway>
      {invitation ? (
        <AccountForm
          title="Welcome to Hubbub"
          introduction={
            first
              ? "Create the admin's account. With it you can run classes and invite other teachers."
              : 'Create your account, and you can launch your first class.'
          }
          verb="Create account"
          onSubmit={create}
        >
          <Field label="Your name" name="name" autoComplete="name" defaultValue={invitation.name} required autoFocus />
          <Field
            label="Email"
            name="email"
            inputMode="email"
            autoComplete="username"
            hint="You sign in with it. No mail is sent."
            required
          />
          <Field
            label="Password"
            name="password"
            type="password"
            autoComplete="new-password"
            hint="At least 8 characters."
            required
          />
        </AccountForm>
      ) : (
        <Spinner />
      )}
    </Doorway>
  );
}
