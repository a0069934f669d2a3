import type { CloseReason } from '@hubbub/protocol';
import { Button, EmptyState, LinkButton } from '@hubbub/ui';
import { AppWindow, Clock, DoorOpen, type LucideIcon, PartyPopper, Smartphone } from 'lucide-react';
import type { ReactElement } from 'react';

type Reason = Exclude<CloseReason, 'left'>;

const WORDS: Record<Reason, { icon: LucideIcon; title: string; text: string }> = {
  ended: { icon: PartyPopper, title: 'The class has ended', text: 'Thanks for taking part! You can close this page.' },
  removed: {
    icon: DoorOpen,
    title: 'You were removed from the class',
    text: 'Ask your teacher if you may join again.',
  },
  replaced: {
    icon: AppWindow,
    title: 'You are playing in another tab',
    text: 'Carry on there, or bring your seat back here.',
  },
  moved: { icon: Smartphone, title: 'Your seat is on another device', text: 'Your teacher moved it. Carry on there.' },
  'put-away': {
    icon: Clock,
    title: 'The class is put away',
    text: 'Your seat is kept. Come back on this device when your teacher continues it.',
  },
  'timed-out': { icon: Clock, title: 'You were away for a while', text: 'Join again to carry on.' },
};

export function Goodbye({ reason, onRejoin }: { reason: Reason; onRejoin: () => void }): ReactElement {
  const { icon, title, text } = WORDS[reason];
  const action =
    reason === 'ended' ? (
      <LinkButton href="/">Join another class</LinkButton>
    ) : (
      <Button variant="primary" onClick={onRejoin}>
        {reason === 'replaced' ? 'Play here' : 'Join again'}
      </Button>
    );
  return (
    <div role="alert">
      <EmptyState icon={icon} title={title} action={action}>
        {text}
      </EmptyState>
    </div>
  );
}
