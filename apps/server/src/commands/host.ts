import { dirname, join } from 'node:path';
import { and, eq, isNull } from 'drizzle-orm';
import { inviteFirstAdmin } from '../accounts/invitations.ts';
import { hostClass } from '../classes/hosted.ts';
import { formatProblem } from '../classes/lifecycle.ts';
import { checkBundle, titleOf } from '../models/bundles.ts';
import { bundleFromDisk } from '../models/from-disk.ts';
import { saveBundle } from '../models/queries.ts';
import { models } from '../models/schema.ts';
import { PlainError } from '../plain-error.ts';
import { announce, runServer } from './serve.ts';
import type { ServeFlags } from './server-commands.ts';

export async function host(path: string, flags: ServeFlags & { json?: boolean; new?: boolean }): Promise<void> {
  const bundle = checkBundle(bundleFromDisk(path));
  const [problem] = bundle.check.problems;
  if (problem) {
    const isIncluded = bundle.files.some((file) => file.path === problem.source);
    throw new PlainError(
      formatProblem(path, isIncluded ? { ...problem, source: join(dirname(path), problem.source) } : problem),
    );
  }
  for (const name of bundle.check.missingFiles)
    console.error(`The code reads ${name}, which is not in the model's folder.`);
  if (!bundle.check.isActivity) console.error('This model has no interface for students.');

  await runServer(flags, async (services) => {
    const { db, addresses } = services;
    const title = titleOf(bundle.mainPath);
    const hostedBefore = and(isNull(models.ownerId), isNull(models.builtIn), eq(models.title, title));
    const { versionId } = await saveBundle(db, bundle, {}, hostedBefore);
    const { row, secret, isContinued } = await hostClass(services, title, versionId, flags.new === true);
    const { id, code } = row;
    if (isContinued) console.error('Continuing the class that had not ended. Add --new to start a new one.');
    const setup = await inviteFirstAdmin(db);

    const [origin, ...others] = addresses.origins();
    const joinUrl = `${origin}/join/${code}`;
    const teacherUrl = `${origin}/teach/sessions/${id}?secret=${secret}`;
    if (flags.json) {
      console.log(JSON.stringify({ code, joinUrl, teacherUrl }));
    } else {
      const rows: [string, string][] = [
        ['Control center', teacherUrl],
        ['Class code', code],
        ['Students join at', joinUrl],
        ...others.map((other): [string, string] => ['Or at', `${other}/join/${code}`]),
      ];
      announce(`${title} is running. Ctrl+C stops it.`, rows, services);
    }
    if (setup) console.error(`For a library and accounts as well, create the admin's account: ${origin}${setup}`);
  });
}
