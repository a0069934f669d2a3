import type { SessionDetails } from '@hubbub/protocol';
import { Button, Card, EmptyState, LinkButton, Logo, Notice } from '@hubbub/ui';
import { Archive, Play } from 'lucide-react';
import type { ReactElement } from 'react';
import { api, useAction } from '../shell/api.ts';
import { Files } from './Files.tsx';

/** A class that waits for its teacher to continue it. */
export function PutAway({ details }: { details: SessionDetails }): ReactElement {
  const { busy, error, run } = useAction();
  const proceed = (): Promise<void> =>
    run(() => api('POST', `/sessions/${details.id}/continue`).then(() => location.reload()));
  const actions = (
    <div className="row">
      <Button variant="primary" icon={Play} busy={busy} onClick={proceed}>
        Continue the class
      </Button>
      <LinkButton href="/teach/">Back to the library</LinkButton>
    </div>
  );
  return (
    <main className="centered-page after-class">
      <Logo size={36} />
      <Card>
        <EmptyState icon={Archive} title="The class is put away" action={actions}>
          {details.title} keeps its code, {details.code}, its seats and its world.
        </EmptyState>
        {(error || details.failure) && <Notice tone="error">{error || details.failure}</Notice>}
        <Files sessionId={details.id} />
      </Card>
    </main>
  );
}
