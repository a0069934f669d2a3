import type { SessionStatus } from '@hubbub/protocol';
import { Button, Notice, type TeacherConnection } from '@hubbub/ui';
import type { ReactElement } from 'react';
import { openLocalStudent } from './local-student.ts';

interface LocalStudentRequestProps {
  readonly code: string;
  readonly status: SessionStatus;
  readonly connection: TeacherConnection;
}

/** Answers `__hubnet-create-client`. A browser opens a window only on a click, so the teacher is asked for one. */
export function LocalStudentRequest({ code, status, connection }: LocalStudentRequestProps): ReactElement {
  const { localStudentsWanted: wanted } = status;
  const settle = (): unknown => connection.request({ type: 'local-student' });
  function accept(): void {
    openLocalStudent(code, status);
    settle();
  }
  return (
    <Notice onDismiss={() => Array.from({ length: wanted }, settle)}>
      <span className="row">
        The model asks for {wanted === 1 ? 'a student' : `${wanted} students`} on this computer.
        <Button size="small" onClick={accept}>
          Open a window
        </Button>
      </span>
    </Notice>
  );
}
