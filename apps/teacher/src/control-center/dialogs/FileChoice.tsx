import type { SessionFile } from '@hubbub/protocol';
import { Field, Select, type TeacherConnection } from '@hubbub/ui';
import { type ReactElement, useEffect, useState } from 'react';

interface FileChoiceProps {
  readonly connection: TeacherConnection;
  /** A file to upload, or the name of one in the session's folder. */
  readonly file: File | string | undefined;
  readonly onChoose: (file: File | string | undefined) => void;
}

export function FileChoice({ connection, file, onChoose }: FileChoiceProps): ReactElement {
  const [present, setPresent] = useState<readonly SessionFile[]>([]);
  useEffect(() => {
    connection.files().then((reply) => reply.ok && setPresent(reply.files));
  }, [connection]);

  const name = typeof file === 'string' ? file : '';
  return (
    <>
      <Field key={name} label="Upload a file" type="file" onChange={(event) => onChoose(event.target.files?.[0])} />
      {present.length > 0 && !(file instanceof File) && (
        <Select
          label="Or use one of this class's files"
          value={name}
          onChange={(event) => onChoose(event.target.value)}
        >
          <option value="" />
          {present.map((entry) => (
            <option key={entry.name} value={entry.name}>
              {entry.name}
            </option>
          ))}
        </Select>
      )}
    </>
  );
}
