import { Spinner } from '@hubbub/ui';
import type { ReactElement } from 'react';

/** The page from which a teacher runs one class. It fills the window and has its own header. */
export function ControlCenter({ sessionId }: { sessionId: string }): ReactElement {
  return (
    <main key={sessionId} className="centered-page">
      <Spinner label="Opening the class…" />
    </main>
  );
}
