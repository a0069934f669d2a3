import { LIMITS, type SessionStatus } from '@hubbub/protocol';
import { Button, Dialog, Field, Notice, Select, type TeacherConnection, Toggle } from '@hubbub/ui';
import { type ReactElement, useState } from 'react';
import { useRequest } from '../useRequest.ts';

interface JoiningRulesProps {
  readonly status: SessionStatus;
  readonly connection: TeacherConnection;
  readonly onClose: () => void;
}

const GRACE_SECONDS = [10, 30, 60, 120, 300, 600, 1800, 3600, 7200];

function inWords(seconds: number): string {
  const [unit, size] = seconds >= 3600 ? ['hour', 3600] : seconds >= 60 ? ['minute', 60] : ['second', 1];
  return new Intl.NumberFormat('en', { style: 'unit', unit, unitDisplay: 'long' }).format(seconds / size);
}

/** Who may join, and how long a seat is kept. */
export function JoiningRules({ status, connection, onClose }: JoiningRulesProps): ReactElement {
  const { settings, hasPassword, blocks } = status;
  const [asksPassword, setAsksPassword] = useState(hasPassword);
  const [password, setPassword] = useState('');
  const [size, setSize] = useState(settings.sizeLimit < LIMITS.studentsPerSession ? String(settings.sizeLimit) : '');
  const [graceSeconds, setGraceSeconds] = useState(settings.graceSeconds);
  const [problem, send] = useRequest();

  async function save(): Promise<void> {
    const changesPassword = asksPassword ? password.trim() !== '' : hasPassword;
    if (changesPassword && !(await send(connection.setPassword(asksPassword ? password : ''))).ok) return;
    const sizeLimit = Number(size) || LIMITS.studentsPerSession;
    if ((await send(connection.configure({ sizeLimit, graceSeconds }))).ok) onClose();
  }

  const actions = (
    <>
      <Button onClick={onClose}>Cancel</Button>
      <Button type="submit" variant="primary">
        Save
      </Button>
    </>
  );
  return (
    <Dialog title="Password and limits" onClose={onClose} onSubmit={save} actions={actions}>
      <Toggle label="Ask newcomers for a password" checked={asksPassword} onChange={setAsksPassword} />
      {asksPassword && (
        <Field
          label="Class password"
          hint={
            hasPassword
              ? 'Leave it empty to keep the one that is set.'
              : 'Tell it to the class. Capitals do not matter.'
          }
          required={!hasPassword}
          pattern=".*\S.*"
          maxLength={LIMITS.passwordLength}
          autoComplete="off"
          value={password}
          onChange={(event) => setPassword(event.target.value)}
        />
      )}
      <Field
        label="Most students"
        hint="Nobody who has joined is removed."
        placeholder="No limit"
        type="number"
        min={1}
        max={LIMITS.studentsPerSession}
        value={size}
        onChange={(event) => setSize(event.target.value)}
      />
      <Select
        label="Keep the seat of a student who is away for"
        value={graceSeconds}
        onChange={(event) => setGraceSeconds(Number(event.target.value))}
      >
        {[...new Set([...GRACE_SECONDS, settings.graceSeconds])]
          .sort((a, b) => a - b)
          .map((seconds) => (
            <option key={seconds} value={seconds}>
              {inWords(seconds)}
            </option>
          ))}
      </Select>
      {blocks.length > 0 && (
        <section className="blocks">
          <h3>Blocked</h3>
          {blocks.map(({ id, name }) => (
            <p key={id} className="row">
              <bdi>{name}</bdi>
              <Button size="small" aria-label={`Unblock ${name}`} onClick={() => send(connection.unblock(id))}>
                Unblock
              </Button>
            </p>
          ))}
        </section>
      )}
      {problem && <Notice tone="error">{problem}</Notice>}
    </Dialog>
  );
}
