import { UPLOAD_LIMITS } from '@hubbub/protocol';
import { eq } from 'drizzle-orm';
import { afterAll, describe, expect, test } from 'vitest';
import { modelText, startTestServer, zipOf } from '../http/testing/test-server.ts';
import { inspectHere } from './inspector.ts';
import { loadBundle } from './queries.ts';
import { modelVersions } from './schema.ts';
import { installBuiltIns, recheckBrokenModels } from './upkeep.ts';

const server = await startTestServer();
afterAll(() => server.close());
const teacher = await server.member();

const MODEL = modelText();
const pathsOf = (model) => model.files.map((file) => file.path);
const add = async (files) => (await teacher.upload(files)).body.models[0];
const mend = async (model, files) => (await teacher.upload(files, `/api/models/${model.id}/versions`)).body.models[0];

test('a library starts with the built-in activities, which a restart leaves as they are', async () => {
  await installBuiltIns(server.db);
  const { body: library } = await teacher.get('/api/models');
  expect(library).toContainEqual(
    expect.objectContaining({ title: 'Busy Bees', builtIn: true, version: 1, isActivity: true, problems: [] }),
  );
  expect((await teacher.send('DELETE', `/api/models/${library[0].id}`)).status).toBe(403);
  expect((await teacher.upload({ 'a.txt': 'a' }, `/api/models/${library[0].id}/versions`)).status).toBe(403);
});

test('a model and its side files come back as they went in, to their owner alone', async () => {
  const model = await add({ 'Ünï 鳥.nlogo': MODEL, 'data/100% #1.csv': '1,2\0' });
  expect(model).toMatchObject({ title: 'Ünï 鳥', summary: 'A small test.', problems: [], missingFiles: [] });
  const address = `/api/models/${model.id}/files/data/${encodeURIComponent('100% #1.csv')}`;
  const download = await teacher.get(address);
  expect(download.body).toBe('1,2\0');
  expect(download.headers.get('content-disposition')).toMatch(/^attachment; filename="100_ _1.csv"/);

  const colleague = await server.member();
  expect((await colleague.get(address)).status).toBe(404);
  expect((await colleague.send('DELETE', `/api/models/${model.id}`)).status).toBe(404);
  expect((await colleague.post('/api/sessions', { modelId: model.id })).status).toBe(404);
  expect((await teacher.send('DELETE', `/api/models/${model.id}`)).status).toBe(204);
  expect((await teacher.get(`/api/models/${model.id}`)).status).toBe(404);
});

test.each([
  ['the wrong ending', { 'Pond.nlogo.txt': MODEL, 'notes.txt': 'hello' }],
  ['an ending in capitals', { 'Pond.NLOGO': MODEL }],
  ['UTF-16 and Windows line ends', { 'Pond.nlogo': Buffer.from(`\uFEFF${MODEL.replaceAll('\n', '\r\n')}`, 'utf16le') }],
  ['a zip that is named like a model', { 'download.nlogo': zipOf({ 'Pond.nlogo': MODEL }) }],
])('a model with %s is judged by its content', async (_, files) => {
  expect(await add(files)).toMatchObject({ title: 'Pond', summary: 'A small test.', problems: [] });
});

describe('zips', () => {
  test('one top folder and the clutter of macOS are dropped, and a spreadsheet is not unpacked', async () => {
    const model = await add({
      'Pond.zip': zipOf({
        'Pond/': '',
        'Pond/Pond.nlogo': MODEL,
        'Pond\\maps\\cafe\u0301.png': 'png',
        'Pond/marks.xlsx': zipOf({ 'sheet.xml': '<a/>' }),
        'Pond/.DS_Store': 'x',
        '__MACOSX/Pond/._Pond.nlogo': 'x',
      }),
    });
    expect(pathsOf(model)).toEqual(['Pond.nlogo', 'maps/café.png', 'marks.xlsx']);
  });

  test('several models each get the files of their own folder, and a false one is reported', async () => {
    const files = {
      'a/A.nlogo': MODEL,
      'a/a.csv': '',
      'b/B.nlogo': MODEL,
      'b/C.nlogo': MODEL,
      'b/b.csv': '',
      'D.nlogo': '',
    };
    const { body } = await teacher.upload({ 'all.zip': zipOf(files) });
    expect(body.models.map(pathsOf).sort()).toEqual([
      ['A.nlogo', 'a.csv'],
      ['B.nlogo', 'b.csv'],
      ['C.nlogo', 'b.csv'],
    ]);
    expect(body.refused).toEqual([{ path: 'D.nlogo', message: 'This file is empty.' }]);
  });
});

describe('refusals store nothing', () => {
  const many = (count, ending, content) =>
    Object.fromEntries(Array.from({ length: count }, (_, index) => [index + ending, content]));
  function understated() {
    const zip = Buffer.from(zipOf({ 'A.nlogo': Buffer.alloc(2 ** 20) }));
    zip.writeUInt32LE(10, zip.lastIndexOf('PK\x01\x02') + 24);
    return zip;
  }
  function flipped() {
    const zip = Buffer.from(zipOf({ 'A.nlogo': MODEL }, { level: 0 }));
    zip[50] ^= 1;
    return zip;
  }

  test.each([
    [
      'a picture',
      () => ({ 'A.nlogo': Buffer.from('\x89PNG\r\n', 'latin1') }),
      422,
      'A.nlogo: This is not a NetLogo model. It looks like a PNG',
    ],
    ['an empty file', () => ({ 'A.nlogo': '' }), 422, 'This file is empty'],
    ['side files alone', () => ({ 'a.csv': '1', 'b.csv': '2' }), 422, 'None of these 2 files'],
    ['no file', () => ({}), 400, /Choose at least one file|did not arrive whole/],
    ['an empty zip', () => ({ 'a.zip': zipOf({}) }), 422, 'The zip is empty'],
    ['a zip cut short', () => ({ 'a.zip': zipOf({ 'A.nlogo': MODEL }).subarray(0, 80) }), 400, 'a.zip is damaged'],
    ['a zip with a changed byte', () => ({ 'a.zip': flipped() }), 400, 'fails its checksum'],
    ['a zip that understates a size', () => ({ 'a.zip': understated() }), 400, 'a.zip is damaged'],
    [
      'a zip that swells past the limit',
      () => ({ 'a.zip': zipOf({ a: Buffer.alloc(UPLOAD_LIMITS.bytes + 1) }, { level: 1 }) }),
      413,
      '50 MB',
    ],
    ['a file past the limit', () => ({ 'A.nlogo': Buffer.alloc(UPLOAD_LIMITS.bytes + 1) }), 413, '50 MB'],
    ['a file far past the limit', () => ({ 'A.nlogo': Buffer.alloc(UPLOAD_LIMITS.bytes + 2 ** 23) }), 413, '50 MB'],
    ['too many files', () => many(1001, '.csv', '1'), 413, '1000 files'],
    ['too many files in a zip', () => ({ 'a.zip': zipOf(many(1001, '.csv', '')) }), 413, '1000 files'],
    ['too many models', () => many(51, '.nlogo', MODEL), 413, '50 models'],
    [
      'a path that climbs',
      () => ({ 'a.zip': zipOf({ 'A.nlogo': MODEL, 'x/../../b': '' }) }),
      400,
      'leads out of its folder',
    ],
    ['an absolute path', () => ({ 'a.zip': zipOf({ 'A.nlogo': MODEL, 'C:\\b': '' }) }), 400, 'leads out of its folder'],
    ['a control character', () => ({ 'a.zip': zipOf({ 'A\0.nlogo': MODEL }) }), 400, 'control character'],
    ['a file that is a folder too', () => ({ 'A.nlogo': MODEL, a: '', 'a/b': '' }), 400, 'both a file and a folder'],
  ])('%s', async (_, files, status, message) => {
    const before = await server.db.$count(modelVersions);
    expect(await teacher.upload(files())).toMatchObject({ status, body: { message: expect.stringMatching(message) } });
    expect(await server.db.$count(modelVersions)).toBe(before);
  });
});

describe('a model that does not compile', () => {
  const BROKEN = modelText('to go\n  fd 1 jiggle\nend');

  test('is kept with its error, cannot be launched, and is mended by a new version', async () => {
    const model = await add({ 'Pond.nlogo': BROKEN, 'a.csv': '1' });
    expect(model.problems).toEqual([
      {
        message: expect.stringMatching('Nothing named JIGGLE'),
        source: '',
        line: 2,
        column: 8,
        length: 6,
        text: '  fd 1 jiggle',
        textColumn: 1,
      },
    ]);
    expect(await teacher.post('/api/sessions', { modelId: model.id })).toMatchObject({
      status: 409,
      body: { message: expect.stringMatching('Pond.nlogo:2:8: ') },
    });
    expect((await teacher.upload({ 'Pond.nlogo': 'oops' }, `/api/models/${model.id}/versions`)).status).toBe(422);

    const mended = await mend(model, { 'Pond 2.nlogo': MODEL });
    expect(mended).toMatchObject({ id: model.id, title: 'Pond 2', version: 2, problems: [] });
    expect(pathsOf(mended)).toEqual(['Pond 2.nlogo', 'a.csv']);
    expect((await mend(model, { 'Pond 2.nlogo': MODEL })).version).toBe(2);
    const first = await loadBundle(server.db, model.versionId);
    expect(String(first.files.find(({ path }) => path === 'Pond.nlogo').content)).toBe(BROKEN);
  });

  test('is mended by the side files that it lacks, which go to the folders that the code names', async () => {
    const model = await add({
      'Pond.nlogo': modelText('__includes ["lib/Help.nls"]\nto go help import-drawing "art/map.png" end'),
    });
    expect(model).toMatchObject({ problems: [{ line: 1, column: 13 }], missingFiles: ['lib/Help.nls', 'art/map.png'] });
    expect(await mend(model, { 'help.nls': 'to help\n oops\nend' })).toMatchObject({
      problems: [{ source: 'lib/Help.nls', line: 2 }],
    });
    const mended = await mend(model, { 'help.nls': 'to help end', 'map.png': 'png' });
    expect(mended).toMatchObject({ problems: [], missingFiles: [] });
    expect(pathsOf(mended)).toEqual(['Pond.nlogo', 'art/map.png', 'lib/Help.nls']);
  });

  test('is mended by uploading a file of the same name, where a sound model gets a sibling', async () => {
    const model = await add({ 'Lake.nlogo': BROKEN, 'a.csv': '1' });
    expect(await add({ 'Lake.nlogo': MODEL })).toMatchObject({
      id: model.id,
      version: 2,
      problems: [],
      files: { length: 2 },
    });
    expect(await add({ 'Lake.nlogo': MODEL })).toMatchObject({ version: 1, files: { length: 1 } });
  });

  test('is compiled again by a later start', async () => {
    const model = await add({ 'Pond.nlogo': MODEL });
    const check = { problems: [{ message: 'From an earlier release.' }] };
    await server.db.update(modelVersions).set({ check }).where(eq(modelVersions.id, model.versionId));
    await recheckBrokenModels(server.db, inspectHere, new AbortController().signal);
    expect((await teacher.get(`/api/models/${model.id}`)).body.problems).toEqual([]);
  });

  test('may hold characters that PostgreSQL does not take as text', async () => {
    const model = await add({ 'Pond.nlogo': modelText('to go show "\0" oops end', 'a\0b') });
    expect(model.problems[0].text).toBe('to go show "\0" oops end');
  });
});
