import { LIMITS, normalizeClassCode } from '@hubbub/protocol';
import { Button, Field, Notice, type StudentConnection, type StudentState } from '@hubbub/ui';
import { type ReactElement, useState } from 'react';

interface JoinFormProps {
  readonly state: StudentState;
  readonly linkCode: string;
  readonly connection: StudentConnection;
}

/** For what is typed letter by letter from a screen. */
const AS_TYPED = { autoComplete: 'off', autoCorrect: 'off', spellCheck: false };

export function JoinForm({ state, linkCode, connection }: JoinFormProps): ReactElement {
  const { refusal, phase, online } = state;
  const [code, setCode] = useState(state.code);
  const [name, setName] = useState(state.name);
  const [tried, setTried] = useState(false);

  const wrongCode = refusal?.reason === 'no-such-class';
  const wrongName = refusal?.reason === 'name-taken' || refusal?.reason === 'bad-name';
  const wrongPassword = refusal?.reason === 'password';
  const wrongSeatCode = refusal?.reason === 'bad-seat-code';
  // Each is undefined until the form asks for it.
  const [password, setPassword] = useState<string>();
  const [seatCode, setSeatCode] = useState(wrongSeatCode ? '' : undefined);
  if (wrongPassword && password === undefined) setPassword('');
  const [seenRefusal, setSeenRefusal] = useState(refusal);
  if (refusal !== seenRefusal) {
    setSeenRefusal(refusal);
    if (wrongSeatCode) setSeatCode(seatCode ?? '');
  }
  // A link to a class that is over must not be a dead end.
  const [asksCode, setAsksCode] = useState(!linkCode || linkCode !== state.code);
  if (wrongCode && !asksCode) setAsksCode(true);

  const noCode = !normalizeClassCode(code) && 'Type the code that your teacher is showing.';
  const noName = !name.trim() && 'Type your name, so that your teacher knows who you are.';

  return (
    <form
      className="stack join-form"
      onSubmit={(event) => {
        event.preventDefault();
        setTried(true);
        if (noCode) return;
        if (seatCode !== undefined) connection.joinWithSeatCode(seatCode, code);
        else if (!noName) connection.join(name, code, password);
      }}
    >
      <header>
        <h1>Join your class</h1>
        <p className="muted">
          {asksCode ? (
            'Your teacher has the code.'
          ) : (
            <>
              You are joining class <strong>{code}</strong>.
            </>
          )}
        </p>
      </header>
      {asksCode && (
        <Field
          label="Class code"
          className="code-input"
          value={code}
          onChange={(event) => setCode(event.target.value)}
          error={(tried && noCode) || (wrongCode && normalizeClassCode(code) === state.code && refusal.message)}
          maxLength={24}
          autoFocus
          autoCapitalize="characters"
          {...AS_TYPED}
        />
      )}
      {seatCode === undefined ? (
        <Field
          label="Your name"
          value={name}
          onChange={(event) => setName(event.target.value)}
          error={(tried && noName) || (wrongName && name === state.name && refusal.message)}
          maxLength={LIMITS.nameLength}
          dir="auto"
          autoFocus={!asksCode}
          autoCapitalize="words"
          {...AS_TYPED}
          enterKeyHint="go"
        />
      ) : (
        <Field
          key="seat"
          label="Seat code"
          className="code-input"
          hint="Your teacher gives you one to carry on from another device."
          value={seatCode}
          onChange={(event) => setSeatCode(event.target.value)}
          error={wrongSeatCode && refusal.message}
          maxLength={24}
          required
          autoFocus
          autoCapitalize="characters"
          {...AS_TYPED}
        />
      )}
      {password !== undefined && seatCode === undefined && (
        <Field
          label="Password"
          value={password}
          onChange={(event) => setPassword(event.target.value)}
          error={wrongPassword && refusal.message}
          maxLength={LIMITS.passwordLength}
          autoFocus
          autoCapitalize="none"
          {...AS_TYPED}
        />
      )}
      {refusal && !wrongCode && !wrongName && !wrongPassword && !wrongSeatCode && (
        <Notice tone="error">{refusal.message}</Notice>
      )}
      {!online && <Notice tone="warning">The class cannot be reached. Check your Wi-Fi. We will keep trying.</Notice>}
      <Button type="submit" variant="primary" size="large" busy={phase === 'joining'}>
        Join
      </Button>
      <Button variant="quiet" size="small" onClick={() => setSeatCode(seatCode === undefined ? '' : undefined)}>
        {seatCode === undefined ? 'I have a seat code' : 'I have no seat code'}
      </Button>
    </form>
  );
}
