import type { FileEntry, LibraryModel } from '@hubbub/protocol';
import { and, desc, eq, inArray, isNotNull, isNull, or, type SQL, sql } from 'drizzle-orm';
import type { Database, Transaction } from '../database/connect.ts';
import { PlainError } from '../plain-error.ts';
import { sha256 } from '../secrets.ts';
import { type Bundle, type CheckedBundle, titleOf } from './bundles.ts';
import { blobs, modelFiles, models, modelVersions } from './schema.ts';

/** A model at its latest version. */
export interface StoredModel extends LibraryModel {
  readonly versionId: string;
}

/** A teacher's library is their own models and the built-in activities. */
export const inLibraryOf = (accountId: string): SQL | undefined =>
  and(isNull(models.removedAt), or(eq(models.ownerId, accountId), isNotNull(models.builtIn)));

/** The latest changed first. */
export async function findModels(db: Database, where: SQL | undefined): Promise<StoredModel[]> {
  const files = sql<FileEntry[]>`(
    select json_agg(json_build_object('path', ${modelFiles.path}, 'size', ${blobs.size}) order by ${modelFiles.path})
    from ${modelFiles} join ${blobs} on ${blobs.sha256} = ${modelFiles.sha256}
    where ${modelFiles.versionId} = ${modelVersions.id})`;
  const { id: versionId, number: version, mainPath, check, createdAt } = modelVersions;
  const rows = await db
    .selectDistinctOn([models.id], { model: models, versionId, version, mainPath, check, createdAt, files })
    .from(models)
    .innerJoin(modelVersions, eq(modelVersions.modelId, models.id))
    .where(where)
    .orderBy(models.id, desc(version));
  return rows
    .map(({ model, check, createdAt, ...rest }) => ({
      id: model.id,
      title: model.title,
      builtIn: model.builtIn !== null,
      updatedAt: createdAt.toISOString(),
      ...rest,
      ...check,
    }))
    .sort((a, b) => b.updatedAt.localeCompare(a.updatedAt) || a.title.localeCompare(b.title));
}

export async function libraryModel(db: Database, accountId: string, id: string): Promise<StoredModel> {
  const [model] = await findModels(db, and(inLibraryOf(accountId), eq(models.id, id)));
  if (!model) throw new PlainError('That model is not in your library.', 404);
  return model;
}

export async function loadBundle(db: Database, versionId: string): Promise<Bundle> {
  const rows = await db
    .select({ mainPath: modelVersions.mainPath, path: modelFiles.path, content: blobs.content })
    .from(modelVersions)
    .innerJoin(modelFiles, eq(modelFiles.versionId, modelVersions.id))
    .innerJoin(blobs, eq(blobs.sha256, modelFiles.sha256))
    .where(eq(modelVersions.id, versionId));
  return { mainPath: rows[0].mainPath, files: rows.map(({ path, content }) => ({ path, content })) };
}

/**
 * Stores a bundle as the next version of the model that `identity` finds, or else as a new model. The very files of
 * the latest version make no new one, and only renew what the compiler said of it.
 */
export function saveBundle(
  db: Database,
  bundle: CheckedBundle,
  owner: { ownerId?: string; builtIn?: string },
  identity?: SQL,
): Promise<{ modelId: string; versionId: string }> {
  return db.transaction(async (tx) => {
    // Two saves at once must not both make the model, or number their versions alike.
    await tx.execute(sql`select pg_advisory_xact_lock(hashtext(${owner.ownerId ?? owner.builtIn ?? ''}))`);
    const title = titleOf(bundle.mainPath);
    const [known] = identity ? await tx.select().from(models).where(identity).limit(1) : [];
    const [{ id: modelId }] = known
      ? await tx.update(models).set({ title, removedAt: null }).where(eq(models.id, known.id)).returning()
      : await tx
          .insert(models)
          .values({ title, ...owner })
          .returning();
    return { modelId, versionId: await saveVersion(tx, modelId, bundle, owner.ownerId) };
  });
}

async function saveVersion(
  tx: Transaction,
  modelId: string,
  bundle: CheckedBundle,
  createdBy?: string,
): Promise<string> {
  const { mainPath, check } = bundle;
  const files = bundle.files.map((file) => ({ ...file, sha256: sha256(file.content) }));
  const ofModel = eq(modelVersions.modelId, modelId);
  const [latest] = await tx.select().from(modelVersions).where(ofModel).orderBy(desc(modelVersions.number)).limit(1);
  if (latest?.mainPath === mainPath) {
    const stored = await tx.select().from(modelFiles).where(eq(modelFiles.versionId, latest.id));
    const digests = new Map(stored.map((file) => [file.path, file.sha256]));
    if (digests.size === files.length && files.every((file) => digests.get(file.path) === file.sha256)) {
      await tx.update(modelVersions).set({ check }).where(eq(modelVersions.id, latest.id));
      return latest.id;
    }
  }

  const digests = files.map((file) => file.sha256);
  const present = await tx.select({ sha256: blobs.sha256 }).from(blobs).where(inArray(blobs.sha256, digests));
  const known = new Set(present.map((blob) => blob.sha256));
  // In one order, so that two uploads with files in common cannot deadlock.
  for (const { sha256, content } of files.toSorted((a, b) => a.sha256.localeCompare(b.sha256))) {
    if (!known.has(sha256))
      await tx.insert(blobs).values({ sha256, size: content.length, content }).onConflictDoNothing();
  }
  const info = bundle.info.replaceAll('\0', '');
  const [{ id: versionId }] = await tx
    .insert(modelVersions)
    .values({ modelId, number: (latest?.number ?? 0) + 1, mainPath, info, check, createdBy })
    .returning({ id: modelVersions.id });
  await tx.insert(modelFiles).values(files.map(({ path, sha256 }) => ({ versionId, path, sha256 })));
  return versionId;
}
