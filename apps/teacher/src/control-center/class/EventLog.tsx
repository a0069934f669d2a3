import type { LogEntry } from '@hubbub/protocol';
import { useStickToEnd } from '@hubbub/ui';
import type { ReactElement } from 'react';

const clock = new Intl.DateTimeFormat(undefined, { timeStyle: 'short' });

export function EventLog({ entries }: { entries: readonly LogEntry[] }): ReactElement {
  return (
    <section className="event-log">
      <h2>Events</h2>
      <div {...useStickToEnd<HTMLDivElement>(entries)} role="log" aria-label="Events">
        {entries.map(({ id, time, text }) => (
          <p key={id}>
            <time className="muted">{clock.format(time)}</time>
            <span>{text}</span>
          </p>
        ))}
      </div>
    </section>
  );
}
