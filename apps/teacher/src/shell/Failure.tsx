import { Button, EmptyState, LinkButton } from '@hubbub/ui';
import { CircleAlert } from 'lucide-react';
import type { ReactElement } from 'react';
import type { ApiError } from './api.ts';

interface FailureProps {
  readonly error: ApiError;
  readonly onRetry: () => void;
  /** Whether it stands for the whole page. */
  readonly whole?: boolean;
}

/** Takes the place of something that could not be loaded. */
export function Failure({ error, onRetry, whole }: FailureProps): ReactElement {
  const action =
    error.status === 404 ? (
      <LinkButton href="/teach/">Go home</LinkButton>
    ) : (
      <Button onClick={onRetry}>Try again</Button>
    );
  const notice = (
    <EmptyState icon={CircleAlert} tone="error" title="This could not be opened" action={action}>
      {error.message}
    </EmptyState>
  );
  return whole ? <main className="centered-page">{notice}</main> : notice;
}
