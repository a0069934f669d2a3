import { LIMITS } from '@hubbub/protocol';
import { Button, Dialog, Field, Notice, type TeacherConnection } from '@hubbub/ui';
import { type ReactElement, useState } from 'react';
import { useRequest } from '../useRequest.ts';

interface PracticeDialogProps {
  readonly count: number;
  readonly connection: TeacherConnection;
  readonly onClose: () => void;
}

export function PracticeDialog({ count, connection, onClose }: PracticeDialogProps): ReactElement {
  const [wanted, setWanted] = useState(String(count || 5));
  const [problem, send] = useRequest();

  async function seat(total: number): Promise<void> {
    if ((await send(connection.setPracticeStudents(total))).ok) onClose();
  }

  const actions = (
    <>
      {count > 0 && <Button onClick={() => seat(0)}>Remove them all</Button>}
      <Button type="submit" variant="primary">
        {count > 0 ? 'Change' : 'Add'}
      </Button>
    </>
  );
  return (
    <Dialog title="Practice students" onClose={onClose} onSubmit={() => seat(Number(wanted))} actions={actions}>
      <p>They use the students' controls at random, so that you can try the activity alone.</p>
      <Field
        label="How many"
        type="number"
        required
        min={0}
        max={LIMITS.practiceStudents}
        value={wanted}
        onChange={(event) => setWanted(event.target.value)}
      />
      {problem && <Notice tone="error">{problem}</Notice>}
    </Dialog>
  );
}
