import type { Reply } from '@hubbub/protocol';
import { useState } from 'react';

/** For a dialog, which covers the page's own alerts: why its last request was refused, and how to make one. */
export function useRequest(): [
  problem: string,
  send: <Result>(request: Promise<Reply<Result>>) => Promise<Reply<Result>>,
] {
  const [problem, setProblem] = useState('');
  async function send<Result>(request: Promise<Reply<Result>>): Promise<Reply<Result>> {
    const reply = await request;
    setProblem(reply.ok ? '' : reply.message);
    return reply;
  }
  return [problem, send];
}
