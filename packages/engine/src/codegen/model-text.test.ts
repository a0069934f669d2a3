import fc from 'fast-check';
import { expect, test } from 'vitest';
import { List } from '../values/list.ts';
import { bench, button, monitor, pen, plot, slider } from '../workspace/testing/bench.ts';
import { outcome, smallWorld } from '../workspace/testing/cases.ts';

const FRAGMENTS = [
  ...'"\'`\\\n\r\t\u2028\u0000\u0001\u0002\u0003é😀',
  ...['${', '}', '*/', '//', '$0', '$$1', '$&', '</script>', '\\u0022', ');', '+(globalThis.escaped=1)+'],
];
const awkwardText = fc.string({ unit: fc.constantFrom(...FRAGMENTS), maxLength: 6 });
const literal = (text) => `"${text.replace(/["\\]/g, '\\$&').replaceAll('\n', '\\n').replaceAll('\r', '\\r')}"`;

test('no string in a model becomes JavaScript', () => {
  const property = fc.property(awkwardText, (text) => {
    const quoted = literal(text);
    const { workspace } = bench({
      code: `to-report same report first [ ${quoted} ] end`,
      widgets: [
        button('', { display: text }),
        monitor(text, quoted),
        plot(text, [pen(text, { updateCode: 'plot 1' })]),
      ],
    });
    for (const code of [
      quoted,
      'same',
      `runresult [ -> ${quoted} ]`,
      `runresult ${literal(quoted)}`,
      `[ ${quoted} ] of patch 0 0`,
    ]) {
      expect(workspace.report(code)).toBe(text);
    }
    expect(workspace.readMonitor(1).text).toBe(text);
    expect(outcome(() => workspace.command(`reset-ticks error ${quoted}`))).toBe(`error: ${text}`);
  });
  fc.assert(property, { seed: 13, numRuns: 150 });
  expect(globalThis.escaped).toBeUndefined();
});

test('no name in a model becomes JavaScript', () => {
  const known =
    'constructor __proto__ prototype tostring this rt_ world t k0 p0 v0 $0 $$1 eval class dead type_ this.x';
  const piece = fc.constantFrom(...known.split(' '), ...["'", '*/', '//', '=1', '$&', '+', 'é', ':']);
  const name = fc
    .tuple(fc.constantFrom(...known.split(' ')), fc.array(piece, { maxLength: 2 }))
    .map((parts) => parts.flat().join(''));
  const property = fc.property(name, (word) => {
    const uses = [
      [`globals [ ${word} ]`, `set ${word} 7 report ${word}`],
      [`patches-own [ ${word} ]`, `ask patches [ set ${word} 7 ] diffuse ${word} 0 report [ ${word} ] of patch 0 0`],
      [`breed [ owls owl ] owls-own [ ${word} ]`, `create-owls 1 [ set ${word} 7 ] report [ ${word} ] of owl 0`],
      [`breed [ ${word} one ]`, `create-${word} 7 report count ${word}`],
      [`to-report ${word} report 7 end`, `report ${word}`],
      ['', `let ${word} 3 report 1 + runresult "${word}" + runresult [ -> ${word} ]`],
      ['', `set ${word} 7 report ${word}`, [slider(word, 1)]],
    ];
    for (const [declarations, body, widgets] of uses) {
      expect(bench({ code: `${declarations} to-report seven ${body} end`, widgets }).text('seven')).toBe('7');
    }
  });
  const examples = known.split(' ').map((word) => [word]);
  fc.assert(property, { seed: 14, numRuns: 40, examples });
}, 60_000);

test('read-from-string inverts write', () => {
  const { value } = fc.letrec((tie) => ({
    value: fc.oneof(
      { maxDepth: 3 },
      fc.double({ noNaN: true, noDefaultInfinity: true }),
      fc.string({ unit: 'binary' }),
      awkwardText,
      fc.constantFrom(true, false, null),
      fc.array(tie('value'), { maxLength: 4 }).map(List.of),
    ),
  }));
  const { workspace, host, run, text } = smallWorld();
  const { variables, observer } = workspace.rt.world;
  const property = fc.property(value, (item) => {
    variables.observer.set(observer, 'g', item);
    run('write g');
    variables.observer.set(observer, 'h', host.printed.pop()[1]);
    expect(text('g = read-from-string h')).toBe('true');
  });
  fc.assert(property, { seed: 15, numRuns: 400 });
});
