#!/usr/bin/env node
import { existsSync } from 'node:fs';

const cli = new URL('../apps/server/dist/cli.js', import.meta.url);
if (existsSync(cli)) {
  await import(cli);
} else {
  console.error('Hubbub is not built yet. Run "npm run build" in its folder.');
  process.exitCode = 1;
}
