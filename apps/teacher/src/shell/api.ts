import type { ApiFailure } from '@hubbub/protocol';
import { useCallback, useEffect, useRef, useState } from 'react';

/** `status` is 0 when the server was not reached. */
export class ApiError extends Error {
  constructor(
    message: string,
    readonly status: number,
  ) {
    super(message);
  }
}

/** Fired on `window` when the server says that nobody is signed in. */
export const SIGNED_OUT = 'hubbub:signed-out';

export async function api<T = undefined>(method: string, path: string, body?: object): Promise<T> {
  const content =
    body === undefined || body instanceof FormData
      ? { body }
      : { body: JSON.stringify(body), headers: { 'content-type': 'application/json' } };
  const response = await fetch(`/api${path}`, { method, ...content }).catch(() => {
    throw new ApiError('The server cannot be reached. Check your connection, and try again.', 0);
  });
  const answer: unknown = await response.json().catch(() => undefined);
  if (response.ok) return answer as T;
  if (response.status === 401) window.dispatchEvent(new Event(SIGNED_OUT));
  const message = (answer as ApiFailure | undefined)?.message;
  throw new ApiError(message ?? `The server answered with error ${response.status}. Try again.`, response.status);
}

export interface Loaded<T> {
  readonly data?: T;
  readonly error?: ApiError;
  reload(): Promise<void>;
}

/** Gets `path` now, and again whenever the window regains focus. Earlier data stays while it does. */
export function useLoaded<T>(path: string): Loaded<T> {
  const [state, setState] = useState<{ data?: T; error?: ApiError }>({});
  const latest = useRef(0);
  const reload = useCallback(async () => {
    const turn = ++latest.current;
    try {
      const data = await api<T>('GET', path);
      if (turn === latest.current) setState({ data });
    } catch (error) {
      if (turn === latest.current) setState(({ data }) => ({ data, error: error as ApiError }));
    }
  }, [path]);
  useEffect(() => {
    reload();
    window.addEventListener('focus', reload);
    return () => window.removeEventListener('focus', reload);
  }, [reload]);
  return { ...state, reload };
}

export interface Action {
  readonly busy: boolean;
  readonly error?: string;
  run(work: () => Promise<unknown>): Promise<void>;
  clear(): void;
}

/** The progress and failure of something that the user asked for. */
export function useAction(): Action {
  const [state, setState] = useState<{ busy: boolean; error?: string }>({ busy: false });
  const clear = (): void => setState({ busy: false });
  async function run(work: () => Promise<unknown>): Promise<void> {
    setState({ busy: true });
    await work().then(clear, (error: Error) => setState({ busy: false, error: error.message }));
  }
  return { ...state, run, clear };
}
