// Bundles the server's entry points with our own packages. Its other dependencies load from node_modules.
import { existsSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { build } from 'rolldown';

const here = (path) => fileURLToPath(new URL(path, import.meta.url));
const { dependencies } = JSON.parse(readFileSync(here('package.json'), 'utf8'));

if (existsSync(here('dist'))) rmSync(here('dist'), { recursive: true });
const libraries = Object.keys(dependencies).filter((name) => !name.startsWith('@hubbub/'));
const entries = readdirSync(here('src/entries'));

// What runs a model is bundled alone. Chunks shared with the server would make it load the server's libraries.
// Rolldown keeps top-level constants as `const`, which lets V8 fold them into the engine's hot code.
const alone = ['api.ts', 'link-engine.ts', 'engine-thread.ts'];
for (const names of [...alone.map((name) => [name]), entries.filter((name) => !alone.includes(name))]) {
  await build({
    cwd: here('.'),
    input: names.map((name) => `src/entries/${name}`),
    external: (id) => libraries.some((name) => id === name || id.startsWith(`${name}/`)),
    platform: 'node',
    transform: { target: 'node20' },
    output: { dir: 'dist', format: 'esm', sourcemap: true },
    logLevel: 'warn',
  });
}
