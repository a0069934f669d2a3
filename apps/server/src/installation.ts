import { existsSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';

/** Source files and bundles sit at different depths, so the root is found by what it holds. */
function findRoot(folder: string): string {
  if (existsSync(join(folder, 'bin', 'hubbub.js'))) return folder;
  if (dirname(folder) === folder) throw new Error("Hubbub's own folder was not found.");
  return findRoot(dirname(folder));
}

const root = findRoot(dirname(fileURLToPath(import.meta.url)));

/** A path inside Hubbub's own folder. */
export function installedPath(...parts: string[]): string {
  return join(root, ...parts);
}
