// Tests that are a few lines of NetLogo.
import { CompileError } from '@hubbub/lang';
import { expect, test } from 'vitest';
import { ModelError } from '../../runtime/errors.ts';
import { bench } from './bench.ts';

/** What every case can use. Its world is a torus from -5 to 5. */
export const DECLARATIONS = `globals [ g h ] turtles-own [ tv ] patches-own [ pv ] links-own [ lv ]
breed [ owls owl ] breed [ mice mouse ] owls-own [ age prey ] mice-own [ age fur ]
directed-link-breed [ roads road ] undirected-link-breed [ bonds bond ] roads-own [ toll ]
`;

export function smallWorld({ code = '', ...options } = {}) {
  const opened = bench({ code: DECLARATIONS + code, ...options });
  opened.run('resize-world -5 5 -5 5 set-topology true true');
  return opened;
}

/** The text that a function gives, or `error: ` and the message if the model fails. */
export function outcome(run) {
  try {
    return run();
  } catch (error) {
    if (error instanceof ModelError || error instanceof CompileError) return `error: ${error.message}`;
    throw error;
  }
}

/**
 * Makes a test of each script. A line is `> commands`, or `reporter => what write prints`. Either kind may end with
 * `=> error: message` instead. `options` are those of `bench`.
 */
export function cases(scripts, options = {}) {
  test.each(Object.entries(scripts))('%s', (_name, script) => {
    const { run, text } = smallWorld(options);
    for (const line of script.trim().split(/\s*\n\s*/)) {
      const [code, expected] = line.split(' => ');
      const got = outcome(() => (code.startsWith('> ') ? run(code.slice(2)) : text(code)));
      expect(got, code).toBe(expected);
    }
  });
}
