import type { LucideIcon } from 'lucide-react';
import type { ReactElement, ReactNode } from 'react';
import type { Tone } from './Notice.tsx';

export interface EmptyStateProps {
  readonly icon: LucideIcon;
  readonly tone?: Tone;
  readonly title: string;
  /** What to do next, in a sentence. */
  readonly children?: ReactNode;
  readonly action?: ReactNode;
}

/** Fills a place that has nothing to show, and says what to do. */
export function EmptyState({ icon: Icon, tone = 'info', title, children, action }: EmptyStateProps): ReactElement {
  return (
    <div className="empty-state">
      <span className={`empty-state-icon tone-${tone}`}>
        <Icon size={26} />
      </span>
      <h2>{title}</h2>
      {children && <p className="muted">{children}</p>}
      {action}
    </div>
  );
}
