import type { SessionDetails } from '@hubbub/protocol';
import { Card, EmptyState, LinkButton, Logo } from '@hubbub/ui';
import { CircleAlert, CircleCheck } from 'lucide-react';
import type { ReactElement } from 'react';
import { Files } from './Files.tsx';

const backToLibrary = (
  <LinkButton href="/teach/" variant="primary">
    Back to the library
  </LinkButton>
);

/** `failure` says why the class stopped, if the teacher did not end it. */
export function AfterClass({ details, failure }: { details: SessionDetails; failure?: string }): ReactElement {
  return (
    <main className="centered-page after-class">
      <Logo size={36} />
      <Card>
        <EmptyState
          icon={failure ? CircleAlert : CircleCheck}
          tone={failure ? 'error' : 'success'}
          title={failure ? 'The class has stopped' : 'The class has ended'}
          action={backToLibrary}
        >
          {failure || `${details.title}, class ${details.code}`}
        </EmptyState>
        <Files sessionId={details.id} />
      </Card>
    </main>
  );
}
