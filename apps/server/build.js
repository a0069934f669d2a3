// Bundles the server's entry points with our own packages. Its other dependencies load from node_modules.
import { existsSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';

const here = (path) => fileURLToPath(new URL(path, import.meta.url));
const { dependencies } = JSON.parse(readFileSync(here('package.json'), 'utf8'));

if (existsSync(here('dist'))) rmSync(here('dist'), { recursive: true });
const options = {
  absWorkingDir: here('.'),
  outdir: 'dist',
  bundle: true,
  splitting: true,
  format: 'esm',
  platform: 'node',
  target: 'node20',
  sourcemap: true,
  external: Object.keys(dependencies).filter((name) => !name.startsWith('@hubbub/')),
  banner: {
    js: "import { createRequire as requireFrom } from 'node:module'; const require = requireFrom(import.meta.url);",
  },
  logLevel: 'warning',
};
// The Controlling API is bundled apart. Chunks shared with the server would make it load the server's libraries.
const controlling = ['api.ts', 'link-engine.ts'];
const others = readdirSync(here('src/entries')).filter((name) => !controlling.includes(name));
for (const names of [controlling, others]) {
  await build({ ...options, entryPoints: names.map((name) => `src/entries/${name}`) });
}
