import { Button, Dialog, IconButton, type StudentState, useStickToEnd } from '@hubbub/ui';
import { MessageSquare, X } from 'lucide-react';
import type { ReactElement } from 'react';

interface MessagesProps {
  readonly notices: StudentState['notices'];
  readonly onDismiss: (id: number) => void;
}

/** What the teacher and the model have said: a strip under the interface, and one dialog at a time. */
export function Messages({ notices, onDismiss }: MessagesProps): ReactElement {
  const messages = notices.filter((notice) => notice.kind === 'message');
  const dialog = notices.find((notice) => notice.kind === 'dialog');
  const scrolling = useStickToEnd<HTMLDivElement>(notices);

  return (
    <aside className={messages.length > 0 ? 'messages' : undefined}>
      {messages.length > 0 && <MessageSquare size={18} />}
      <div {...scrolling} role="log" aria-label="Messages">
        {messages.map(({ id, from, text }) => (
          <p key={id}>
            {from === 'teacher' && <strong>Teacher: </strong>}
            <bdi>{text}</bdi>
          </p>
        ))}
      </div>
      {messages.length > 0 && (
        <IconButton label="Clear the messages" icon={X} onClick={() => messages.map(({ id }) => onDismiss(id))} />
      )}
      {dialog && (
        <Dialog
          key={dialog.id}
          title="Message"
          onClose={() => onDismiss(dialog.id)}
          onSubmit={() => onDismiss(dialog.id)}
          actions={
            <Button type="submit" variant="primary">
              OK
            </Button>
          }
        >
          <p className="keep-lines">{dialog.text}</p>
        </Dialog>
      )}
    </aside>
  );
}
