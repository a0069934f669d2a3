import { LIMITS } from '@hubbub/protocol';
import { IconButton } from '@hubbub/ui';
import { SendHorizontal } from 'lucide-react';
import { type ReactElement, useState } from 'react';

export function Broadcast({ onSend }: { onSend: (text: string) => Promise<boolean> }): ReactElement {
  const [text, setText] = useState('');

  async function send(): Promise<void> {
    if (!text.trim()) return;
    setText('');
    if (!(await onSend(text))) setText((typedSince) => typedSince || text);
  }

  return (
    <form
      className="broadcast"
      onSubmit={(event) => {
        event.preventDefault();
        send();
      }}
    >
      <input
        className="input"
        aria-label="Message to all students"
        placeholder="Message to all students"
        maxLength={LIMITS.textLength}
        value={text}
        onChange={(event) => setText(event.target.value)}
      />
      <IconButton type="submit" label="Broadcast" icon={SendHorizontal} variant="secondary" size="medium" />
    </form>
  );
}
