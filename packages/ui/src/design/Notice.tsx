import { CircleAlert, CircleCheck, Info, type LucideIcon, TriangleAlert, X } from 'lucide-react';
import type { ReactElement, ReactNode } from 'react';
import { IconButton } from './Button.tsx';

export type Tone = 'info' | 'success' | 'warning' | 'error';

const icons: Record<Tone, LucideIcon> = {
  info: Info,
  success: CircleCheck,
  warning: TriangleAlert,
  error: CircleAlert,
};

export interface NoticeProps {
  readonly tone?: Tone;
  readonly title?: string;
  readonly onDismiss?: () => void;
  readonly children?: ReactNode;
}

/** A message in the flow of a page. Warnings and errors are announced at once. */
export function Notice({ tone = 'info', title, onDismiss, children }: NoticeProps): ReactElement {
  const Icon = icons[tone];
  const urgent = tone === 'error' || tone === 'warning';
  return (
    <div
      className={`notice tone-${tone}`}
      role={urgent ? 'alert' : undefined}
      aria-live={urgent ? undefined : 'polite'}
    >
      <Icon size={18} />
      <div className="notice-body">
        {title && <strong>{title}</strong>}
        {children}
      </div>
      {onDismiss && <IconButton label="Dismiss" icon={X} onClick={onDismiss} />}
    </div>
  );
}

export function Badge({ tone = 'info', children }: { tone?: Tone; children: ReactNode }): ReactElement {
  return <span className={`badge tone-${tone}`}>{children}</span>;
}
