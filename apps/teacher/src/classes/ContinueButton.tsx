import { Button } from '@hubbub/ui';
import { Play } from 'lucide-react';
import type { ReactElement } from 'react';
import { api, useAction } from '../shell/api.ts';

/** Continues a class that is put away, and opens it. The class's own page explains a failure. */
export function ContinueButton({ id }: { id: string }): ReactElement {
  const { busy, run } = useAction();
  const proceed = (): Promise<void> =>
    run(() => api('POST', `/sessions/${id}/continue`).finally(() => location.assign(`/teach/sessions/${id}`)));
  return (
    <Button variant="primary" icon={Play} busy={busy} onClick={proceed}>
      Continue
    </Button>
  );
}
