import { readdirSync } from 'node:fs';
import { and, eq, isNotNull, isNull, notInArray } from 'drizzle-orm';
import type { Database } from '../database/connect.ts';
import { installedPath } from '../installation.ts';
import { checkBundle, isNamedLikeModel } from './bundles.ts';
import { bundleFromDisk } from './from-disk.ts';
import type { Inspector } from './inspector.ts';
import { findModels, loadBundle, saveBundle } from './queries.ts';
import { models, modelVersions } from './schema.ts';

/** Makes the library's built-in activities those of this release. A changed file becomes a new version. */
export async function installBuiltIns(db: Database): Promise<void> {
  const names = readdirSync(installedPath('activities'), { recursive: true, encoding: 'utf8' })
    .filter(isNamedLikeModel)
    .map((name) => name.replaceAll('\\', '/'));
  for (const builtIn of names) {
    const bundle = checkBundle(bundleFromDisk(installedPath('activities', builtIn)));
    await saveBundle(db, bundle, { builtIn }, eq(models.builtIn, builtIn));
  }
  const withdrawn = and(isNotNull(models.builtIn), isNull(models.removedAt), notInArray(models.builtIn, names));
  await db.update(models).set({ removedAt: new Date() }).where(withdrawn);
}

/** Compiles again each uploaded model that did not compile: this release may have what it lacked. */
export async function recheckBrokenModels(db: Database, inspect: Inspector, stop: AbortSignal): Promise<void> {
  for (const { versionId, problems } of await findModels(
    db,
    and(isNotNull(models.ownerId), isNull(models.removedAt)),
  )) {
    if (problems.length === 0 || stop.aborted) continue;
    const inspected = await inspect({ kind: 'check', bundle: await loadBundle(db, versionId) }).catch(() => undefined);
    if (inspected)
      await db.update(modelVersions).set({ check: inspected.bundles[0].check }).where(eq(modelVersions.id, versionId));
  }
}
