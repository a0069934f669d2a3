import { EmptyState, Field } from '@hubbub/ui';
import { Terminal } from 'lucide-react';
import type { ReactElement } from 'react';
import { api } from '../shell/api.ts';
import { AccountForm, Doorway } from './AccountForm.tsx';

interface SignInPageProps {
  readonly needsAdmin: boolean;
  readonly onSignedIn: () => Promise<void>;
}

export function SignInPage({ needsAdmin, onSignedIn }: SignInPageProps): ReactElement {
  const footnote = (
    <>
      Are you a student? <a href="/">Join a class</a>
    </>
  );
  return (
    <Doorway footnote={footnote}>
      {needsAdmin ? (
        <EmptyState icon={Terminal} title="This server has no accounts yet">
          To create the first one, open the link that Hubbub printed when it started. Starting it again prints a new
          link.
        </EmptyState>
      ) : (
        <AccountForm
          title="Sign in to teach"
          introduction="No account yet? Ask your admin for an invitation."
          verb="Sign in"
          onSubmit={(values) => api('POST', '/sign-in', values).then(onSignedIn)}
        >
          <Field label="Email" name="email" inputMode="email" autoComplete="username" required autoFocus />
          <Field label="Password" name="password" type="password" autoComplete="current-password" required />
        </AccountForm>
      )}
    </Doorway>
  );
}
