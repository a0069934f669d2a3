import type { TeacherWelcome } from '@hubbub/protocol';
import { type InterfaceActions, LiveInterface, type Screen, type TeacherConnection } from '@hubbub/ui';
import { type ReactElement, useMemo, useState } from 'react';
import type { Attempt } from '../LiveClass.tsx';
import { CommandCenter } from './CommandCenter.tsx';
import { Fault } from './Fault.tsx';
import { mouseSender } from './mouse.ts';
import { Toolbar } from './Toolbar.tsx';
import './stage.css';

export interface StageProps {
  readonly connection: TeacherConnection;
  readonly session: TeacherWelcome;
  readonly screen: Screen;
  readonly attempt: Attempt;
}

/** The model's side of the control center: its interface, with the toolbar above and the Command Center below. */
export function Stage(props: StageProps): ReactElement {
  const { connection, session, screen, attempt } = props;
  const { fault } = session.status;
  const [dismissedFault, setDismissedFault] = useState<number>();

  const actions: InterfaceActions = useMemo(
    () => ({
      press: (widget) => attempt(connection.press(widget)),
      set: (widget, value) => attempt(connection.set(widget, value)),
      point: mouseSender((state) => connection.mouse(state)),
    }),
    [connection, attempt],
  );

  return (
    <>
      <Toolbar {...props} />
      {fault && fault.id !== dismissedFault && <Fault fault={fault} onDismiss={() => setDismissedFault(fault.id)} />}
      <LiveInterface screen={screen} actions={actions} audience="teacher" />
      <CommandCenter connection={connection} entries={session.console} attempt={attempt} />
    </>
  );
}
