import type { Identity, SessionDetails } from '@hubbub/protocol';
import { EmptyState, LinkButton, Spinner } from '@hubbub/ui';
import { Compass } from 'lucide-react';
import { lazy, type ReactElement, Suspense, useEffect } from 'react';
import { Route, Router, Switch } from 'wouter';
import { InvitationPage } from '../accounts/InvitationPage.tsx';
import { PeoplePage } from '../accounts/PeoplePage.tsx';
import { SignInPage } from '../accounts/SignInPage.tsx';
import { SIGNED_OUT, useLoaded } from './api.ts';
import { Failure } from './Failure.tsx';
import { Frame } from './Frame.tsx';
import { HomePage } from './HomePage.tsx';
import './shell.css';

const ControlCenter = lazy(async () => ({
  default: (await import('../control-center/ControlCenter.tsx')).ControlCenter,
}));

const Projector = lazy(async () => ({
  default: (await import('../control-center/projector/Projector.tsx')).Projector,
}));

const loading = (
  <main className="centered-page">
    <Spinner />
  </main>
);

export function App(): ReactElement {
  const { data: identity, error, reload } = useLoaded<Identity>('/me');
  useEffect(() => {
    window.addEventListener(SIGNED_OUT, reload);
    return () => window.removeEventListener(SIGNED_OUT, reload);
  }, [reload]);

  if (!identity) return error ? <Failure error={error} onRetry={reload} whole /> : loading;
  const { account } = identity;
  const signIn = <SignInPage needsAdmin={identity.needsAdmin} onSignedIn={reload} />;
  return (
    <Router base="/teach">
      <Switch>
        <Route path="/setup/:secret">
          {({ secret }) => <InvitationPage first secret={secret} onJoined={reload} />}
        </Route>
        <Route path="/invitation/:secret">{({ secret }) => <InvitationPage secret={secret} onJoined={reload} />}</Route>
        <Route path="/sessions/:id/projector">
          {({ id }) => <SessionPage key={`${id} ${account?.id}`} id={id} signIn={signIn} isProjector />}
        </Route>
        <Route path="/sessions/:id">
          {({ id }) => <SessionPage key={`${id} ${account?.id}`} id={id} signIn={signIn} />}
        </Route>
        <Route>
          {account ? (
            <Frame account={account} onSignedOut={reload}>
              <Switch>
                <Route path="/" component={HomePage} />
                {account.role === 'admin' && <Route path="/people" component={PeoplePage} />}
                <Route component={NotFound} />
              </Switch>
            </Frame>
          ) : (
            signIn
          )}
        </Route>
      </Switch>
    </Router>
  );
}

/** A class's key opens its control center without an account, so the server is asked before anyone must sign in. */
function SessionPage({
  id,
  signIn,
  isProjector,
}: {
  id: string;
  signIn: ReactElement;
  isProjector?: boolean;
}): ReactElement {
  const { data, error, reload } = useLoaded<SessionDetails>(`/sessions/${encodeURIComponent(id)}`);
  if (error?.status === 401) return signIn;
  if (!data) return error ? <Failure error={error} onRetry={reload} whole /> : loading;
  return (
    <Suspense fallback={loading}>
      {isProjector ? <Projector details={data} /> : <ControlCenter sessionId={id} />}
    </Suspense>
  );
}

function NotFound(): ReactElement {
  return (
    <EmptyState icon={Compass} title="There is no page here" action={<LinkButton href="/teach/">Go home</LinkButton>} />
  );
}
