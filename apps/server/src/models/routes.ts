import { posix } from 'node:path';
import { type LibraryModel, needsMending, type UploadResult } from '@hubbub/protocol';
import { eq, inArray } from 'drizzle-orm';
import type { FastifyInstance, FastifyRequest } from 'fastify';
import { accountOf, allow } from '../http/access.ts';
import { downloadHeaders, idOf, pathOf } from '../http/requests.ts';
import type { Services } from '../http/services.ts';
import { PlainError } from '../plain-error.ts';
import { type NamedFile, requireDistinct } from '../uploads/paths.ts';
import { receiveFiles } from '../uploads/receive.ts';
import { unpackZips } from '../uploads/zip.ts';
import { findModels, inLibraryOf, libraryModel, loadBundle, type StoredModel, saveBundle } from './queries.ts';
import { models } from './schema.ts';

async function uploadedFiles(request: FastifyRequest): Promise<NamedFile[]> {
  const files = await unpackZips(await receiveFiles(request));
  requireDistinct(files.map((file) => file.path));
  return files;
}

export function modelRoutes(app: FastifyInstance, { db, inspect }: Services): void {
  const modelOf = (request: FastifyRequest): Promise<StoredModel> =>
    libraryModel(db, accountOf(request).id, idOf(request));

  async function ownModelOf(request: FastifyRequest): Promise<StoredModel> {
    const model = await modelOf(request);
    if (model.builtIn) throw new PlainError('A built-in activity cannot be changed. Upload a copy of it.', 403);
    return model;
  }

  async function mend({ id, versionId }: StoredModel, files: readonly NamedFile[], ownerId: string): Promise<void> {
    const { bundles } = await inspect({ kind: 'mend', latest: await loadBundle(db, versionId), files });
    await saveBundle(db, bundles[0], { ownerId }, eq(models.id, id));
  }

  app.get('/api/models', allow('teacher'), (request): Promise<LibraryModel[]> => {
    return findModels(db, inLibraryOf(accountOf(request).id));
  });

  app.post('/api/models', allow('teacher'), async (request, reply): Promise<UploadResult> => {
    const ownerId = accountOf(request).id;
    const { bundles, refused } = await inspect({ kind: 'upload', files: await uploadedFiles(request) });
    const library = await findModels(db, inLibraryOf(ownerId));
    const unmended = new Map(library.filter(needsMending).map((model) => [model.mainPath, model]));
    const ids: string[] = [];
    for (const bundle of bundles) {
      // A teacher who mends a file and uploads it again means the same model.
      const earlier = unmended.get(bundle.mainPath);
      unmended.delete(bundle.mainPath);
      if (earlier) await mend(earlier, bundle.files, ownerId);
      ids.push(earlier?.id ?? (await saveBundle(db, bundle, { ownerId })).modelId);
    }
    reply.code(201);
    return { models: await findModels(db, inArray(models.id, ids)), refused };
  });

  app.post('/api/models/:id/versions', allow('teacher'), async (request, reply): Promise<UploadResult> => {
    await ownModelOf(request);
    const files = await uploadedFiles(request);
    await mend(await ownModelOf(request), files, accountOf(request).id);
    reply.code(201);
    return { models: [await modelOf(request)], refused: [] };
  });

  app.get('/api/models/:id', allow('teacher'), modelOf);

  app.get('/api/models/:id/files/*', allow('teacher'), async (request, reply) => {
    const { files } = await loadBundle(db, (await modelOf(request)).versionId);
    const file = files.find(({ path }) => path === pathOf(request));
    if (!file) throw new PlainError('The model has no such file.', 404);
    return reply.headers(downloadHeaders(posix.basename(file.path))).send(Buffer.from(file.content));
  });

  app.delete('/api/models/:id', allow('teacher'), async (request, reply) => {
    const { id } = await ownModelOf(request);
    await db.update(models).set({ removedAt: new Date() }).where(eq(models.id, id));
    return reply.code(204).send();
  });
}
