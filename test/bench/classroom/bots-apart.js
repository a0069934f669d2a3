import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { HUBBUB } from './school.js';

/** As `rehearse`, through a `hubbub bots` process of its own. Their problems go to standard error. */
export async function rehearseApart({ serverUrl, code, count, seconds, rate, onJoined }) {
  const flags = Object.entries({ count, seconds, rate }).map(([name, value]) => `--${name}=${value}`);
  const child = spawn(process.execPath, [HUBBUB, 'bots', `${serverUrl}/join/${code}`, '--json', ...flags]);
  let printed = '';
  child.stdout.on('data', (text) => (printed += text));
  child.stderr.on('data', (text) => (/bots joined/.test(text) ? onJoined() : process.stderr.write(text)));
  await once(child, 'close');
  return { ...JSON.parse(printed), problems: [] };
}
