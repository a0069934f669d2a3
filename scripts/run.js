import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { fileURLToPath } from 'node:url';

export const root = fileURLToPath(new URL('..', import.meta.url));

const [major, minor] = process.versions.node.split('.').map(Number);
if (major < 20 || (major === 20 && minor < 19)) {
  fail(`Hubbub needs Node.js 20.19 or later, and this is ${process.version}. Get it from https://nodejs.org.`);
}

export function fail(message) {
  console.error(message);
  process.exit(1);
}

/**
 * Runs a program in the project's folder, and reports whether it succeeded. Its output goes to standard error unless
 * `options` say otherwise. SIGINT and SIGTERM are passed on, and then end this script too.
 */
export async function run(command, args, options = {}) {
  const child = spawn(command, args, { cwd: root, stdio: ['ignore', 2, 2], ...options });
  let stoppedBy;
  const pass = (signal) => {
    stoppedBy = signal;
    child.kill(signal);
  };
  process.on('SIGINT', pass).on('SIGTERM', pass);
  const [status] = await once(child, 'exit').catch((error) => [console.error(`${command}: ${error.message}`)]);
  process.off('SIGINT', pass).off('SIGTERM', pass);
  if (stoppedBy) process.exit(stoppedBy === 'SIGINT' ? 130 : 143);
  return status === 0;
}

/** Runs a development tool that the root package.json installs. */
export function runTool(name, args, options = {}) {
  // On Windows a tool is a .cmd file, which only a shell starts.
  if (process.platform !== 'win32') return run(`${root}node_modules/.bin/${name}`, args, options);
  return run(`"${root}node_modules\\.bin\\${name}.cmd"`, args, { shell: true, ...options });
}
