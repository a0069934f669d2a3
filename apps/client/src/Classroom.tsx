import {
  Button,
  Dialog,
  EmptyState,
  IconButton,
  type InterfaceActions,
  LiveInterface,
  Logo,
  Notice,
  type Screen,
  type StudentConnection,
  type StudentState,
} from '@hubbub/ui';
import { Hourglass, LogOut, Pause, Presentation } from 'lucide-react';
import { type ReactElement, useMemo, useState } from 'react';
import { Messages } from './Messages.tsx';

interface ClassroomProps {
  readonly connection: StudentConnection;
  readonly state: StudentState;
  readonly screen: Screen;
}

function actionsOf(connection: StudentConnection): InterfaceActions {
  return {
    press: (widget) => connection.press(widget),
    set: (widget, value) => connection.set(widget, value),
    point({ type, x, y }): void {
      if (type === 'down') connection.mouseDown(x, y);
      if (type === 'up') connection.mouseUp(x, y);
    },
  };
}

/** The page of a student who has a seat. */
export function Classroom({ connection, state, screen }: ClassroomProps): ReactElement {
  const actions = useMemo(() => actionsOf(connection), [connection]);
  const [leaving, setLeaving] = useState(false);

  return (
    <div className="classroom">
      <header className="classroom-header">
        <Logo size={24} markOnly />
        <h1>{screen.layout.title}</h1>
        <bdi className="classroom-name">{state.name}</bdi>
        <IconButton label="Leave the class" icon={LogOut} onClick={() => setLeaving(true)} />
      </header>
      <div className="classroom-alerts">
        {!state.online && <Notice tone="warning">Reconnecting… Your seat is being kept for you.</Notice>}
        {state.refusal && <Notice tone="error">{state.refusal.message}</Notice>}
      </div>
      <main>
        {state.phase === 'waiting' ? (
          <EmptyState icon={Hourglass} title="You are in!">
            The activity will appear here when your teacher starts it.
          </EmptyState>
        ) : screen.layout.widgets.length === 0 ? (
          <EmptyState icon={Presentation} title="You are in!">
            This activity has no controls for you. Watch your teacher's screen.
          </EmptyState>
        ) : (
          <LiveInterface screen={screen} actions={actions} audience="student" inert={state.paused} />
        )}
        {state.paused && (
          <div className="paused" role="alert">
            <EmptyState icon={Pause} title="Paused">
              Look up! Your teacher has paused the class.
            </EmptyState>
          </div>
        )}
      </main>
      <Messages notices={state.notices} onDismiss={(id) => connection.dismissNotice(id)} />
      {leaving && (
        <Dialog
          title="Leave the class?"
          onClose={() => setLeaving(false)}
          actions={
            <>
              <Button type="submit">Stay</Button>
              <Button variant="danger" onClick={() => connection.leave()}>
                Leave
              </Button>
            </>
          }
          onSubmit={() => setLeaving(false)}
        >
          <p>If you join again, you may have to start over.</p>
        </Dialog>
      )}
    </div>
  );
}
