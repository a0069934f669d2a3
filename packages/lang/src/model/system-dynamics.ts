import { parseConstant, printConstant } from './constants.ts';
import { quote } from './escapes.ts';
import type { Diagram, Figure } from './model.ts';

type Of<Kind> = Extract<Figure, { kind: Kind }>;

/**
 * The code that a diagram stands for: a global for each stock and constant, a reporter for each flow and variable, and
 * the three `system-dynamics-` commands. The order of globals, assignments and terms is the desktop's, since it shows
 * in exported worlds, random draws and rounding.
 */
export function systemDynamicsCode(diagram: Diagram | null): string {
  if (!diagram) return '';
  const { figures } = diagram;
  const defined = figures.filter((figure) => 'name' in figure && figure.name !== '');
  const stocks = defined.filter((figure) => figure.kind === 'stock').sort(constantsFirstThenByName);
  const flows = defined.filter((figure) => figure.kind === 'rate').filter(hasExpression);
  const converters = defined.filter((figure) => figure.kind === 'converter').filter(hasExpression);
  const variables = converters.filter((converter) => !isConstant(converter));
  const stored = [...converters.filter(isConstant), ...stocks];

  const nextValue = (stock: Of<'stock'>): string => {
    const terms = flows.flatMap((flow) => [
      ...(figures[flow.from] === stock ? [`- local-${flow.name}`] : []),
      ...(figures[flow.to] === stock ? [`+ local-${flow.name}`] : []),
    ]);
    const sum = `(${[stock.name, ...terms].join(' ')})`;
    return stock.allowNegative ? sum : `max (list 0 ${sum})`;
  };

  return [
    `globals [ ${[...stored.map(({ name }) => name), 'dt'].join(' ')} ]\n`,
    procedure('to system-dynamics-setup', [
      'reset-ticks',
      `set dt ${printConstant(diagram.dt)}`,
      ...stored.map(({ name, expression }) => `set ${name} ${expression}`),
    ]),
    procedure('to system-dynamics-go', [
      ...[...variables, ...flows].map(({ name }) => `let local-${name} ${name}`),
      ...stocks.map((stock) => `let new-${stock.name} ${nextValue(stock)}`),
      ...stocks.map(({ name }) => `set ${name} new-${name}`),
      'tick-advance dt',
    ]),
    // An expression may end in a comment, so its closing parenthesis has a line of its own.
    ...flows.map(({ name, expression }) => procedure(`to-report ${name}`, [`report ( ${expression}`, ') * dt'])),
    ...variables.map(({ name, expression }) => procedure(`to-report ${name}`, [`report ${expression}`])),
    procedure(
      'to system-dynamics-do-plot',
      stocks.map(
        ({ name }) => `if plot-pen-exists? ${quote(name)} [ set-current-plot-pen ${quote(name)} plotxy ticks ${name} ]`,
      ),
    ),
  ].join('\n');
}

function procedure(header: string, body: readonly string[]): string {
  return `${[header, ...body].join('\n  ')}\nend\n`;
}

function hasExpression({ expression }: { expression: string }): boolean {
  return expression.trim() !== '';
}

function isConstant({ expression }: { expression: string }): boolean {
  return parseConstant(expression) !== undefined;
}

function constantsFirstThenByName(a: Of<'stock'>, b: Of<'stock'>): number {
  const [first, second] = [a.name.toUpperCase(), b.name.toUpperCase()];
  return Number(isConstant(b)) - Number(isConstant(a)) || Number(first > second) - Number(first < second);
}
