import { Button, Dialog, Notice } from '@hubbub/ui';
import type { ReactElement, ReactNode } from 'react';
import { useAction } from './api.ts';

interface ConfirmProps {
  readonly title: string;
  /** The label of the button that goes ahead. */
  readonly verb: string;
  readonly onConfirm: () => Promise<unknown>;
  readonly onClose: () => void;
  readonly children: ReactNode;
}

/** Asks before something that cannot be undone. */
export function Confirm({ title, verb, onConfirm, onClose, children }: ConfirmProps): ReactElement {
  const action = useAction();
  const buttons = (
    <>
      <Button onClick={onClose}>Cancel</Button>
      <Button type="submit" variant="danger" busy={action.busy}>
        {verb}
      </Button>
    </>
  );
  return (
    <Dialog
      title={title}
      onClose={onClose}
      onSubmit={() => action.run(() => onConfirm().then(onClose))}
      actions={buttons}
    >
      <p>{children}</p>
      {action.error && <Notice tone="error">{action.error}</Notice>}
    </Dialog>
  );
}
