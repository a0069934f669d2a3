import { positionOf } from '@hubbub/lang';
import { expect, test } from 'vitest';
import { bench } from '../workspace/testing/bench.ts';

const code = `globals [ g ] breed [ owls owl ]
to go
  ask owls [ hunt ]
end
to hunt
  set g [ share pxcor ] of patch 0 1
end
to-report share [ n ]
  report 1 + 2 / n
end
to-report forever report 1 + forever end
to spin spin end`;

function failure(commands, files = {}, source = code) {
  try {
    bench({ code: source, files }).run(commands);
  } catch ({ message, agent, primitive, callStack }) {
    const stack = callStack.map(({ procedure, span }) => `${procedure} ${span.source.name}:${positionOf(span).line}`);
    return { message, agent, primitive, stack };
  }
}

test('an error names the innermost agent, the primitive, and each call with its line', () => {
  expect(failure('create-owls 1 go')).toEqual({
    message: 'Division by zero.',
    agent: 'patch 0 1',
    primitive: '/',
    stack: ['share Code:9', 'hunt Code:6', 'go Code:3', 'command center Command Center:1'],
  });
});

test.each([
  ['create-owls 1 [ fd g / g ]', 'owl 0', '/'],
  ['crt 1 [ set g "a" bk g ]', 'turtle 0', 'BK'],
  ['crt 2 [ create-links-with other turtles [ error "no" ] ]', 'link 0 1', 'ERROR'],
  ['set g count patches with [ pxcor = 1 and pycor = 2 and first [] ]', 'patch 1 2', 'FIRST'],
  ['set g map [ x -> sqrt x ] [1 -1]', 'observer', 'SQRT'],
  ['run "set g item 5 []"', 'observer', 'ITEM'],
  ['crt 1 ask-concurrent turtles [ fd 1 set g ln 0 ]', 'turtle 0', 'LN'],
])('%s is blamed on %s running %s', (commands, agent, primitive) => {
  expect(failure(commands)).toMatchObject({ agent, primitive });
});

test('an anonymous procedure is a level of the stack', () => {
  expect(failure('set g [ -> share 0 ] set g runresult g').stack).toEqual([
    'share Code:9',
    '(anonymous reporter: [ -> share 0 ]) Command Center:1',
    'command center Command Center:1',
  ]);
});

test('an error in an included file gives that file’s line', () => {
  const files = { 'lib.nls': '\n\nto boom error "x" end' };
  expect(failure('boom', files, '__includes [ "lib.nls" ]').stack[0]).toBe('boom lib.nls:3');
});

test.each(['set g forever', 'spin', 'set g [ -> run g ] run g', 'set g "run g" run g'])('%s overflows', (commands) => {
  expect(failure(commands).message).toBe('stack overflow (recursion too deep)');
});
