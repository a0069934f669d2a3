import { zipSync } from 'fflate';
import { invite } from '../../accounts/invitations.ts';
import { startTestDatabase } from '../../database/testing/test-database.ts';
import { inspectHere } from '../../models/inspector.ts';
import { startServer } from '../server.ts';

export const PASSWORD = 'correct horse';

/** A small activity in the `.nlogo` format. */
export function modelText(code = 'to startup hubnet-reset end', info = '## WHAT IS IT?\n\nA **small** test.') {
  const button = 'BUTTON\n10\n10\n90\n43\nHello\nNIL\nNIL\n1\nT\nOBSERVER\nNIL\nNIL\n';
  return [code, '', info, '', 'NetLogo 6.0.2', '', '', '', button, '', '', ''].join('\n@#$#@#$#@\n');
}

export const zipOf = (files, options = {}) =>
  zipSync(Object.fromEntries(Object.entries(files).map(([path, content]) => [path, Buffer.from(content)])), options);

export function formOf(files) {
  const form = new FormData();
  for (const [path, content] of Object.entries(files)) form.append('files', new Blob([content]), path);
  return form;
}

/** Someone with a browser: requests over a real socket, with the cookies that earlier answers set. */
export function visitorOf(origin) {
  const cookies = new Map();
  async function send(method, path, body, headers = {}) {
    const isJson = body !== undefined && !(body instanceof FormData);
    const cookie = [...cookies].map((pair) => pair.join('=')).join('; ');
    const response = await fetch(new URL(path, origin), {
      method,
      redirect: 'manual',
      body: isJson ? JSON.stringify(body) : body,
      headers: { cookie, ...(isJson && { 'content-type': 'application/json' }), ...headers },
    });
    for (const line of response.headers.getSetCookie()) cookies.set(...line.split(';')[0].split('='));
    const text = await response.text();
    const isJsonAnswer = response.headers.get('content-type')?.includes('json');
    return { status: response.status, headers: response.headers, body: isJsonAnswer ? JSON.parse(text) : text };
  }
  return {
    cookies,
    send,
    get: (path) => send('GET', path),
    post: (path, body) => send('POST', path, body),
    upload: (files, path = '/api/models') => send('POST', path, formOf(files)),
  };
}

/** The whole server, on loopback and a real database. Launching a class needs the built session process. */
export async function startTestServer(options = {}) {
  const storage = await startTestDatabase();
  const server = await startServer(storage, { port: 0, host: '127.0.0.1', inspect: inspectHere, ...options });
  const origin = `http://127.0.0.1:${server.services.addresses.port}`;
  let accounts = 0;
  return {
    ...server.services,
    app: server.app,
    origin,
    visitor: () => visitorOf(origin),
    /** Someone new, signed in. */
    async member(role = 'teacher') {
      const { path } = await invite(storage.db, { role, name: '', createdBy: null });
      const email = `${role}${++accounts}@school.example`;
      const visitor = visitorOf(origin);
      await visitor.post('/api/accounts', { secret: path.split('/').at(-1), name: role, email, password: PASSWORD });
      return { ...visitor, email };
    },
    async close() {
      await server.close();
      await storage.close();
    },
  };
}
