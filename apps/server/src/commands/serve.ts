import { once } from 'node:events';
import { inviteFirstAdmin } from '../accounts/invitations.ts';
import { openStorage } from '../database/storage.ts';
import { isLoopback } from '../http/addresses.ts';
import { probePort, startServer } from '../http/server.ts';
import type { Services } from '../http/services.ts';
import type { ServeFlags } from './server-commands.ts';
import { stopSignal } from './signals.ts';

/** Runs the server until a signal stops it. `onReady` is called once it is listening. */
export async function runServer(flags: ServeFlags, onReady: (services: Services) => Promise<void>): Promise<void> {
  const stop = stopSignal();
  await probePort(flags);
  const storage = await openStorage({ data: flags.data, databaseUrl: process.env.DATABASE_URL });
  try {
    if (stop.aborted) return;
    const server = await startServer(storage, flags);
    try {
      // One forgotten promise must not end every class in the school.
      process.on('unhandledRejection', (err) => server.services.log.error({ err }, 'A task failed.'));
      await onReady(server.services);
      if (!stop.aborted) await once(stop, 'abort');
      console.error('Stopping…');
    } finally {
      await server.close();
    }
  } finally {
    await storage.close();
  }
}

/** Prints rows as two columns, the next step, and a warning if students cannot come. */
export function announce(heading: string, rows: [string, string][], { addresses }: Services, next?: string): void {
  const lines = rows.map(([name, value]) => `  ${name.padEnd(18)}${value}`);
  console.log(['', heading, '', ...lines, '', ...(next ? [next, ''] : [])].join('\n'));
  if (isLoopback(addresses.origins()[0])) {
    console.error('Only this computer can reach that address. For a class, see --host and --public-url.\n');
  }
}

export function serve(flags: ServeFlags): Promise<void> {
  return runServer(flags, async (services) => {
    const { db, addresses, folder } = services;
    const setup = await inviteFirstAdmin(db);
    const [origin, ...others] = addresses.origins();
    const rows: [string, string][] = [
      ['Teachers', `${origin}/teach/`],
      ['Students', `${origin}/`],
      ...[...new Set([...others, addresses.local])]
        .filter((other) => other !== origin)
        .map((other): [string, string] => ['Also at', `${other}/`]),
      ['Data folder', folder.path],
    ];
    const next = setup && `To begin, open this one-time link and create the admin's account:\n\n  ${origin}${setup}`;
    announce('Hubbub is running. Ctrl+C stops it.', rows, services, next);
  });
}
