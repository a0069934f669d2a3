import type { Account } from '@hubbub/protocol';
import { IconButton, Logo, Notice } from '@hubbub/ui';
import { LogOut } from 'lucide-react';
import type { ReactElement, ReactNode } from 'react';
import { Link, useLocation } from 'wouter';
import { api, useAction } from './api.ts';
import { Monogram } from './Monogram.tsx';

interface FrameProps {
  readonly account: Account;
  readonly onSignedOut: () => Promise<void>;
  readonly children: ReactNode;
}

/** The header and margins around a signed-in teacher's pages. */
export function Frame({ account, onSignedOut, children }: FrameProps): ReactElement {
  const [location] = useLocation();
  const signOut = useAction();
  const pages = [
    { path: '/', name: 'Home' },
    ...(account.role === 'admin' ? [{ path: '/people', name: 'People' }] : []),
  ];
  return (
    <>
      <header className="frame-header">
        <div className="frame-width">
          <Logo />
          <nav aria-label="Pages">
            {pages.map(({ path, name }) => (
              <Link key={path} href={path} aria-current={location === path ? 'page' : undefined}>
                {name}
              </Link>
            ))}
          </nav>
          <span className="frame-account">
            <Monogram name={account.name} round />
            <bdi>{account.name}</bdi>
          </span>
          <IconButton
            label="Sign out"
            icon={LogOut}
            onClick={() => signOut.run(() => api('POST', '/sign-out').then(onSignedOut))}
          />
        </div>
      </header>
      <main className="frame-width frame-page">
        {signOut.error && <Notice tone="error">{signOut.error}</Notice>}
        {children}
      </main>
    </>
  );
}
