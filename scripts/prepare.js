import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { brotliCompressSync, constants, gzipSync } from 'node:zlib';
import { fail, root, run, runTool } from './run.js';

const PNPM = 'pnpm@12.30.1';

/** Installs and builds whatever is missing or older than its sources. */
export async function prepare() {
  const manifests = ['apps', 'packages'].flatMap((group) =>
    readdirSync(join(root, group)).map((name) => `${group}/${name}/package.json`),
  );
  const installed = ['package.json', 'pnpm-lock.yaml', 'pnpm-workspace.yaml', ...manifests];
  await whenStale('Installing packages', installed, 'node_modules', install);

  const shared = ['pnpm-lock.yaml', 'tsconfig.json', 'scripts/prepare.js', 'apps/client/vite.config.js', 'packages'];
  await whenStale('Building the server', [...shared, 'apps/server'], 'apps/server/dist', () =>
    run(process.execPath, ['apps/server/build.js']),
  );
  for (const [app, page] of [
    ['apps/client', "the student's page"],
    ['apps/teacher', "the teacher's pages"],
  ]) {
    await whenStale(`Building ${page}`, [...shared, app], `${app}/dist`, () => buildPages(app));
  }
}

/** Runs `make` unless the stamp in `output` shows that it was made from these very inputs. */
async function whenStale(doing, inputs, output, make) {
  const stamp = join(root, output, '.made-from');
  const hash = createHash('sha256').update(`${process.platform} ${process.arch}`);
  for (const file of inputs.flatMap(sourceFiles)) hash.update(`\0${file}\0`).update(readFileSync(join(root, file)));
  const digest = hash.digest('hex');
  if (existsSync(stamp) && readFileSync(stamp, 'utf8') === digest) return;

  console.error(`${doing}…`);
  rmSync(stamp, { force: true });
  if (!(await make())) fail(`${doing} failed. The reason is above.`);
  mkdirSync(dirname(stamp), { recursive: true });
  writeFileSync(stamp, digest);
}

function sourceFiles(path) {
  const found = statSync(join(root, path), { throwIfNoEntry: false });
  if (!found?.isDirectory()) return found ? [path] : [];
  return readdirSync(join(root, path))
    .filter((name) => !/^(node_modules|dist|testing)$|^\.|\.test\.tsx?$/.test(name))
    .sort()
    .flatMap((name) => sourceFiles(`${path}/${name}`));
}

/** The build tools are development dependencies, so they are installed whatever NODE_ENV says. */
function install() {
  const env = { ...process.env, NODE_ENV: 'development', CI: 'true' };
  const args = ['--yes', PNPM, 'install', '--frozen-lockfile'];
  return run('npx', args, { env, shell: process.platform === 'win32' });
}

async function buildPages(app) {
  const options = { cwd: join(root, app), env: { ...process.env, NODE_ENV: 'production' } };
  if (!(await runTool('vite', ['build', '--logLevel', 'warn'], options))) return false;
  precompress(join(root, app, 'dist'));
  return true;
}

/** Browsers ask for Brotli only over HTTPS, so gzip is what a plain LAN address serves. */
function precompress(folder) {
  for (const name of readdirSync(folder, { recursive: true })) {
    if (!/\.(js|css|html|svg|json)$/.test(name)) continue;
    const file = join(folder, name);
    const content = readFileSync(file);
    writeFileSync(`${file}.gz`, gzipSync(content, { level: 9 }));
    writeFileSync(`${file}.br`, brotliCompressSync(content, { params: { [constants.BROTLI_PARAM_QUALITY]: 9 } }));
  }
}
