import { Button, Card, Logo, Notice } from '@hubbub/ui';
import type { ReactElement, ReactNode } from 'react';
import { useAction } from '../shell/api.ts';

/** The pages before sign-in: one card under the logo. */
export function Doorway({ footnote, children }: { footnote?: ReactNode; children: ReactNode }): ReactElement {
  return (
    <main className="centered-page">
      <Logo size={40} />
      <Card>{children}</Card>
      {footnote && <p className="muted page-footnote">{footnote}</p>}
    </main>
  );
}

interface AccountFormProps {
  readonly title: string;
  readonly introduction: string;
  /** The label of the submit button. */
  readonly verb: string;
  /** Gets the value of each named field. */
  readonly onSubmit: (values: object) => Promise<unknown>;
  readonly children: ReactNode;
}

export function AccountForm({ title, introduction, verb, onSubmit, children }: AccountFormProps): ReactElement {
  const action = useAction();
  return (
    <form
      className="stack"
      method="post"
      onSubmit={(event) => {
        event.preventDefault();
        const values = Object.fromEntries(new FormData(event.currentTarget));
        action.run(() => onSubmit(values));
      }}
    >
      <h1>{title}</h1>
      <p className="muted">{introduction}</p>
      {children}
      {action.error && <Notice tone="error">{action.error}</Notice>}
      <Button type="submit" variant="primary" size="large" busy={action.busy}>
        {verb}
      </Button>
    </form>
  );
}
