import type { UploadResult } from '@hubbub/protocol';
import { Notice } from '@hubbub/ui';
import type { ReactElement } from 'react';

interface UploadOutcomeProps {
  readonly error: string | undefined;
  readonly result: UploadResult | undefined;
  readonly onDismiss: () => void;
}

/** The card whose button was pressed may be far below. */
const reveal = (element: HTMLElement | null): void => void element?.scrollIntoView({ block: 'nearest' });

export function UploadOutcome({ error, result, onDismiss }: UploadOutcomeProps): ReactElement | null {
  if (error) {
    return (
      <div key="error" ref={reveal}>
        <Notice tone="error" title="Nothing was added" onDismiss={onDismiss}>
          {error}
        </Notice>
      </div>
    );
  }
  if (!result) return null;

  const { models, refused } = result;
  const broken = models.filter((model) => model.problems.length > 0);
  const title =
    models.length === 1 ? `${models[0].title} is in your library` : `${models.length} models are in your library`;
  return (
    <div key="result" ref={reveal}>
      <Notice tone={broken.length + refused.length > 0 ? 'warning' : 'success'} title={title} onDismiss={onDismiss}>
        {broken.length > 0 && (
          <p>
            {models.length === 1 ? 'It' : broken.map((model) => model.title).join(', ')} cannot be launched yet. The
            reason is shown below.
          </p>
        )}
        {refused.map(({ path, message }) => (
          <p key={path}>
            {path} was left out. {message}
          </p>
        ))}
      </Notice>
    </div>
  );
}
