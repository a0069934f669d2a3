// Random, valid NetLogo programs that lean on what the optimisations rewrite.
import { Generator } from '../../random/generator.ts';

const HEADER = `
  breed [ants ant] breed [bees bee] directed-link-breed [roads road]
  globals [total chosen] patches-own [p q] turtles-own [u w] links-own [k]
  to setup
    resize-world -6 6 -5 6
    ask patches [ set p random 5 set q random-float 3 ]
    create-ants 70 create-bees 70
    ask turtles [ setxy random-xcor random-ycor set u random 5 set w random-float 3 ]
    ask turtles [ create-roads-to n-of 2 other turtles [ set k random 4 ] ]
    set chosen patches with [p > 0]
  end
  to nudge [amount] if amount > 2 [ stop ] rt amount * 20 fd 1.5 set u (u + 1) mod 5 end
  to wander [steps] if steps > 0 [ nudge random 4 wander steps - 1 ] end
  to-report doubled [x] report 2 * x end`;

const SETS = {
  observer: { patch: ['patches', 'chosen'], turtle: ['turtles', 'ants'], link: ['links'] },
  patch: {
    patch: ['neighbors', 'neighbors4', 'patches in-radius 1.5'],
    turtle: ['turtles-here', 'bees-here', 'turtles-on neighbors4'],
  },
  turtle: {
    patch: ['neighbors', 'neighbors4'],
    turtle: ['other turtles-here', 'link-neighbors', 'in-road-neighbors', 'other ants in-radius 1'],
    link: ['my-links', 'my-out-roads'],
  },
  link: { turtle: ['both-ends'] },
};
const VARIABLES = { observer: ['total'], patch: ['p', 'q', 'pcolor'], turtle: ['u', 'w', 'p', 'color'], link: ['k'] };

export function randomProgram(seed) {
  const rng = new Generator(seed, true);
  const oneOf = (choices) => choices[rng.index(choices.length)];
  const pick = (...writers) => oneOf(writers)();
  let names = 0;

  function set(self, depth) {
    const [kind, sources] = oneOf(Object.entries(SETS[self]));
    let code = `(${oneOf(sources)})`;
    while (depth > 0 && rng.index(3) === 0) code = `(${code} with [${test(kind, depth - 1)}])`;
    return [kind, code];
  }

  function number(self, depth) {
    const leaves = [() => oneOf(VARIABLES[self]), () => oneOf(VARIABLES[self]), () => `${rng.index(4)}`];
    if (depth === 0) return rng.index(12) === 0 ? '(random 3)' : pick(...leaves);
    const [kind, agents] = set(self, depth);
    const [own, theirs] = [() => number(self, depth - 1), () => number(kind, depth - 1)];
    const x = `x${names++}`;
    return pick(
      ...leaves,
      () => `((${own()} + ${own()}) mod 7)`,
      () => `(count ${agents})`,
      () => `(sum [${theirs()}] of ${agents})`,
      () => `(count (${agents} with-max [${theirs()}]))`,
      () => `(${oneOf(['min', 'max'])} list ${own()} ${own()})`,
      () => `(doubled ${own()})`,
      () => `(sum map [${x} -> ${x} * ${own()}] [1 2])`,
      () =>
        `(sum [${theirs()}] of (${kind}-set ${pick(
          () => `one-of ${agents}`,
          () => `min-one-of ${agents} [${theirs()}]`,
        )}))`,
    );
  }

  function test(self, depth) {
    const [kind, agents] = set(self, depth);
    return pick(
      () => `${number(self, depth)} > ${number(self, depth)}`,
      () => `${number(self, depth)} = ${rng.index(3)}`,
      () => `any? ${agents}`,
      () => `all? ${agents} [${number(kind, 0)} < 3]`,
    );
  }

  function command(self, depth) {
    const assign = () => `set ${oneOf(VARIABLES[self])} ${number(self, 2)} mod 5`;
    if (depth === 0) return assign();
    const inner = () => command(self, depth - 1);
    const [kind, agents] = set(self, 1);
    const x = `x${names++}`;
    const moves = self === 'turtle' ? [() => 'wander 2', () => 'nudge u', () => 'if u = 4 and w > 2.5 [ die ]'] : [];
    return pick(
      assign,
      assign,
      ...moves,
      () => `${inner()} ${inner()}`,
      () => 'set total total + 1',
      () => `ifelse ${test(self, 1)} [ ${inner()} ] [ ${inner()} ]`,
      () => `foreach [1 2] [ ${x} -> if ${x} > ${number(self, 0)} [ ${inner()} ] ]`,
      () => `ask ${agents} [ ${command(kind, depth - 1)} ]`,
    );
  }

  const asks = Array.from({ length: 6 }, () => {
    const [kind, agents] = set('observer', 1);
    return `${rng.index(5) === 0 ? 'ask-concurrent' : 'ask'} ${agents} [ ${command(kind, 2)} ]`;
  });
  return `${HEADER}\nto go\n${asks.join('\n')}\nend`;
}
