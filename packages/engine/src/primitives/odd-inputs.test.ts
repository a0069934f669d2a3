import { Agents, COMMANDS, inputType, REPORTERS, Type } from '@hubbub/lang';
import { expect, test } from 'vitest';
import { Generator } from '../random/generator.ts';
import { Halt, ModelError } from '../runtime/errors.ts';
import { monitor, outputArea, plot } from '../workspace/testing/bench.ts';
import { smallWorld } from '../workspace/testing/cases.ts';

/** A type, and values of it that are awkward. `g` holds agents that are dead, and a patch that is gone. */
const VALUES = [
  [Type.Number, '0|1|-1|0.5|3|1e308|-1e308|1e-320|2147483648'],
  [Type.String, '""|"p"|"Ada"|"color"|"__proto__"|"[1"|"../x"'],
  [Type.Boolean, 'true|false'],
  [Type.List, '[]|[1 2 3]|[[]]|["Ada" 1]|[[0 1e308]]|[1e308 1e308 -1]|g|(sort turtles)'],
  [Type.Turtle, '(one-of turtles)|(item 0 g)'],
  [Type.Link, '(one-of links)|(item 1 g)'],
  [Type.Patch, '(patch 0 0)|(item 2 g)'],
  [Type.TurtleSet, 'turtles|owls|no-turtles|(turtle-set item 0 g)'],
  [Type.PatchSet, 'patches|(patch-set item 2 g)'],
  [Type.LinkSet, 'links|no-links'],
  [Type.Command, '[ -> ]|[ [ a b ] -> ]'],
  [Type.Reporter, '[ -> 1 ]|[ a -> a ]'],
  [Type.Nobody, 'nobody'],
].map(([type, texts]) => ({ type, texts: texts.split('|') }));

const SETUP = `ca resize-world -3 3 -3 3 set g patch 3 3 resize-world -1 1 -1 1 reset-ticks
create-owls 3 [ create-links-with other turtles ] set g (list owl 0 link 0 1 g) ask owl 0 [ die ]`;

const ASKED = [
  [Agents.observer, ''],
  [Agents.turtle, 'one-of turtles'],
  [Agents.patch, 'patch 1 1'],
  [Agents.patch, 'item 2 g'],
  [Agents.link, 'one-of links'],
];

const TRIES = 8;

test('each primitive meets awkward inputs with a result or a model error', () => {
  const rng = new Generator(1, true);
  const pick = (items) => items[rng.index(items.length)];
  const code = 'to-report same [ x ] report x end';
  const { run, host } = smallWorld({ code, widgets: [plot('p'), outputArea()], clientWidgets: [monitor('p')] });
  host.ask = ({ kind }) => ({ input: '', 'one-of': 0 })[kind] ?? false;
  host.poll = () => {
    throw new Halt();
  };
  host.arriving.push({ kind: 'enter', student: 'Ada' });
  run('hubnet-reset');

  function input(type) {
    if (type === Type.Reference) return 'pv';
    if (type === Type.CommandBlock) return '[]';
    const fitting = VALUES.filter((values) => values.type & type);
    const value = `(same ${pick(pick(fitting.length > 0 && rng.index(8) > 0 ? fitting : VALUES).texts)})`;
    return type & Type.ReporterBlock ? `[ ${value} ]` : value;
  }

  const faults = [];
  for (const [name, signature] of Object.entries({ ...COMMANDS, ...REPORTERS })) {
    if (/^(error-message|report|__symbol|__block|__hubnet-wait-for-.*)$/.test(name)) continue;
    const count = signature.defaultCount;
    for (let attempt = 0; attempt < 1 + TRIES * count; attempt++) {
      const inputs = Array.from({ length: count }, (_, index) => input(inputType(signature, index, count)));
      const use = (signature.infix ? [inputs[0], name, ...inputs.slice(1)] : [name, ...inputs]).join(' ');
      const command = signature.returns ? `if member? "NaN" (word (${use})) [ print "NaN" ]` : use;
      const [, asked] = pick(ASKED.filter(([agent]) => agent & signature.agents));
      try {
        run(`${SETUP} ${asked ? `ask ${asked} [ ${command} ]` : command}`);
        if (host.printed.splice(0).some(([, text]) => text.includes('NaN'))) faults.push(`${use}: NaN`);
      } catch (error) {
        if (!(error instanceof ModelError || error instanceof Halt)) faults.push(`${asked} ${use}: ${error}`);
      }
    }
  }
  expect(faults).toEqual([]);
}, 120_000);
