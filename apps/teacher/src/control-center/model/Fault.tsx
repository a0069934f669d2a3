import type { RuntimeFault } from '@hubbub/protocol';
import { Notice } from '@hubbub/ui';
import type { ReactElement } from 'react';

export function Fault({ fault, onDismiss }: { fault: RuntimeFault; onDismiss: () => void }): ReactElement {
  return (
    <div className="fault">
      <Notice tone="error" title={fault.message} onDismiss={onDismiss}>
        {fault.line !== undefined && (
          <p>
            Line {fault.line}: <code>{fault.lineText?.trim()}</code>
          </p>
        )}
        <details>
          <summary>
            This stopped <q>{fault.source}</q>. Your students are still connected.
          </summary>
          <pre className="keep-lines">{fault.trace.join('\n')}</pre>
        </details>
      </Notice>
    </div>
  );
}
