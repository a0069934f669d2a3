import { LIMITS, normalizeClassCode } from '@hubbub/protocol';
import { Button, Field, Notice, type StudentState } from '@hubbub/ui';
import { type ReactElement, useState } from 'react';

interface JoinFormProps {
  readonly state: StudentState;
  readonly linkCode: string;
  readonly onJoin: (name: string, code: string) => void;
}

export function JoinForm({ state, linkCode, onJoin }: JoinFormProps): ReactElement {
  const { refusal, phase, online } = state;
  const [code, setCode] = useState(state.code);
  const [name, setName] = useState(state.name);
  const [tried, setTried] = useState(false);

  const wrongCode = refusal?.reason === 'no-such-class';
  const wrongName = refusal?.reason === 'name-taken' || refusal?.reason === 'bad-name';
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
        if (!noCode && !noName) onJoin(name, code);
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
          autoComplete="off"
          autoCorrect="off"
          spellCheck={false}
        />
      )}
      <Field
        label="Your name"
        value={name}
        onChange={(event) => setName(event.target.value)}
        error={(tried && noName) || (wrongName && name === state.name && refusal.message)}
        maxLength={LIMITS.nameLength}
        dir="auto"
        autoFocus={!asksCode}
        autoCapitalize="words"
        autoComplete="off"
        autoCorrect="off"
        spellCheck={false}
        enterKeyHint="go"
      />
      {refusal && !wrongCode && !wrongName && <Notice tone="error">{refusal.message}</Notice>}
      {!online && <Notice tone="warning">The class cannot be reached. Check your Wi-Fi. We will keep trying.</Notice>}
      <Button type="submit" variant="primary" size="large" busy={phase === 'joining'}>
        Join
      </Button>
    </form>
  );
}
