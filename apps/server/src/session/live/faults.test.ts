import { ModelError } from '@hubbub/engine';
import { expect, test } from 'vitest';
import { describeFault } from './faults.ts';

test('an error inside an included file gives its line there, and the line of the call in the model', () => {
  const model = { code: '__includes ["lib.nls"]\nto go\n  divide\nend', widgets: [] };
  const included = { name: 'lib.nls', text: 'to divide\n  show 1 / 0\nend' };
  const spanOf = (source, word) => ({ source, start: source.text.indexOf(word), end: source.text.indexOf(word) + 1 });
  const error = new ModelError('Division by zero.');
  error.callStack = [
    { procedure: 'divide', span: spanOf(included, '/') },
    { procedure: 'go', span: spanOf({ name: 'Code', text: model.code }, 'divide') },
  ];
  expect(describeFault(1, ['startup'], error, model)).toMatchObject({
    line: 3,
    trace: ['called by divide, line 2 of lib.nls', 'called by go, line 3'],
  });
});
