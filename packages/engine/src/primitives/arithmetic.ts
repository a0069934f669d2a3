// `+`, `-`, `*` and `/`. A whole formula is checked for overflow once, and not at all when it cannot overflow.
import { type Argument, REPORTERS } from '@hubbub/lang';
import { asUseOf } from '../codegen/tree.ts';
import { type ReporterUse, Use } from '../codegen/use.ts';
import { fail } from '../runtime/errors.ts';
import { overflow } from '../runtime/faults.ts';
import { emitReporter } from './define.ts';

export const divisionByZero = (): never => fail('Division by zero.');

const ARITHMETIC = ['+', '-', '*', '/'] as const;

/** The largest size that an input can have, as far as its text shows. */
function sizeBound(node: Argument): number {
  if (node.kind === 'constant' && typeof node.value === 'number') return Math.abs(node.value);
  const isBounded = node.kind === 'variable' && /^(p?[xy]cor|heading|who)$/.test(node.name);
  return isBounded ? 2 ** 53 : Number.MAX_VALUE;
}

/** Whether the result of an operator is finite whenever its inputs are. */
function staysFinite({ node: { name }, args }: ReporterUse): boolean {
  if (args.length === 1) return true;
  const [left, right] = args.map(sizeBound);
  if (name === '/') return args[1].kind === 'constant' && right >= 1;
  return Number.isFinite(name === '*' ? left * right : left + right);
}

interface Formula {
  readonly code: string;
  readonly mayOverflow: boolean;
}

/** An input that is arithmetic itself joins its parent's formula, since an overflow there shows in the result. */
function operand(use: ReporterUse, index: number): Formula {
  const node = asUseOf(use.args[index], ...ARITHMETIC);
  if (!node) return { code: use.input(index).code, mayOverflow: false };
  const { code, mayOverflow } = formula(new Use(use.scope, node, REPORTERS[node.name]));
  return { code: use.scope.at(node.span, code), mayOverflow };
}

function formula(use: ReporterUse): Formula {
  const { name } = use.node;
  const left = operand(use, 0);
  if (use.args.length === 1) return { ...left, code: `(-${left.code})` };
  const right = name === '/' ? { code: divisor(use), mayOverflow: false } : operand(use, 1);
  const mayOverflow = left.mayOverflow || right.mayOverflow || !staysFinite(use);
  return { code: `(${left.code} ${name} ${right.code})`, mayOverflow };
}

/** No model ever holds an infinity or a NaN, and the rest of the engine relies on that. */
export const arithmetic = emitReporter((use) => {
  const { code, mayOverflow } = formula(use);
  return mayOverflow ? `(t = ${code}, t - t === 0 ? t : ${use.call(overflow)})` : code;
});

function divisor(use: ReporterUse): string {
  const [node, { code }] = [use.args[1], use.input(1)];
  return node.kind === 'constant' && node.value !== 0
    ? code
    : `((t = ${code}) !== 0 ? t : ${use.call(divisionByZero)})`;
}
