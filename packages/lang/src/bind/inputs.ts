import { fail } from '../errors/compile-error.ts';
import { declaredType, inputType, type Signature } from '../primitives/signature.ts';
import { describeType, Type } from '../primitives/types.ts';
import type { Argument } from '../program/program.ts';
import type { Token } from '../syntax/lexer.ts';
import { bindGroup } from './blocks.ts';
import { settleBranch } from './branches.ts';
import { expandConcise } from './concise.ts';
import type { Cursor } from './cursor.ts';
import { climb, infixAt } from './expressions.ts';
import type { Callable } from './meanings.ts';
import type { Bound, Operand } from './operands.ts';
import type { Scope } from './scope.ts';

const CLOSERS: ReadonlyMap<string, string> = new Map([
  [')', 'parenthesis'],
  [']', 'bracket'],
  ['}', 'brace'],
]);

/** "2 inputs, a number and a list". */
function describeInputs({ inputs, infix, repeat, defaultCount, minCount, optionalBlock }: Signature): string {
  const count = defaultCount - (infix ? 1 : 0);
  let amount = `${count} ${count > 1 ? 'inputs' : 'input'}${infix ? ' on the right' : ''}`;
  if (repeat >= 0 && minCount === 0) amount += ' on the right or any number of inputs when surrounded by parentheses';
  else if (repeat >= 0) amount = `at least ${amount}`;

  const types = inputs.slice(infix ? 1 : 0);
  if (types.every((type) => type === Type.Any)) return amount;
  const names = types.map((type) => (type === Type.Any ? 'any input' : describeType(type)));
  const last = `${names.pop()}${optionalBlock ? ' (optional)' : ''}`;
  return `${amount}, ${names.length > 0 ? `${names.join(', ')} and ` : ''}${last}`;
}

/** Reads the input of `word` that has this index, a left input being 0. */
export function readInput(word: Token, signature: Signature, index: number, cursor: Cursor, scope: Scope): Operand {
  const goal = signature.inputs[Math.min(index, signature.inputs.length - 1)];
  const operand = climb(cursor, scope, signature.precedence, goal, false);
  if (operand) return operand;
  const closer = CLOSERS.get(cursor.peek().kind);
  if (closer) fail('unexpected-closer', cursor.peek(), closer);
  return fail('missing-input', word, word.name, describeInputs(signature));
}

/** Reads the inputs to the right of `word`. In parentheses, one with a repeated input takes all that there are. */
export function readInputs(
  word: Token,
  signature: Signature,
  cursor: Cursor,
  scope: Scope,
  parenthesized: boolean,
): Operand[] {
  const inputs: Operand[] = [];
  if (parenthesized && signature.repeat >= 0) {
    while (cursor.peek().kind !== ')') {
      if (infixAt(cursor, scope) && signature.inputs[inputs.length] !== Type.Reporter) {
        if (inputs.length !== signature.defaultCount) fail('needs-parentheses', word);
        break;
      }
      inputs.push(readInput(word, signature, inputs.length, cursor, scope));
    }
    if (inputs.length < signature.minCount) fail('missing-input', word, word.name, describeInputs(signature));
    return inputs;
  }
  for (let index = signature.infix ? 1 : 0; index < signature.defaultCount; index++) {
    inputs.push(readInput(word, signature, index, cursor, scope));
  }
  if (signature.optionalBlock && cursor.peek().kind === 'group') {
    inputs.push(readInput(word, signature, signature.defaultCount, cursor, scope));
  }
  return inputs;
}

/** Finishes an input of `word` now that its type is known. */
export function settle(word: Token, operand: Operand, goal: number, scope: Scope): Bound {
  const input = finish(operand, goal, scope);
  const isOtherVariable = input.node.kind === 'variable' && input.node.owner !== 'patch';
  if (goal === Type.Reference && isOtherVariable && word.name !== '__reference') {
    fail('expected-patch-variable', operand.extent);
  }
  if (input.type & goal) return input;
  const got = goal & Type.Reference ? input.type : input.type & ~Type.Reference;
  return fail('wrong-type', operand.extent, word.name, goal, got);
}

export function finish(operand: Operand, goal: number, scope: Scope): Bound {
  if (operand.kind === 'group') return bindGroup(operand.group, goal, scope);
  return operand.kind === 'concise' ? expandConcise(operand.word, operand.callable, undefined, scope) : operand;
}

/** How many values a primitive passes to its anonymous procedure, where the code shows it. */
function valuesPassed(taker: Callable, inputs: readonly Operand[], scope: Scope): number | undefined {
  if (taker.kind !== 'primitive') return undefined;
  if (taker.name === 'reduce' || taker.name === 'sort-by') return 2;
  if (taker.name !== '__apply' && taker.name !== '__apply-result') return inputs.length - 1;
  if (inputs[1].kind !== 'group') return undefined;
  const { node } = finish(inputs[1], Type.List, scope);
  return node.kind === 'constant' && Array.isArray(node.value) ? node.value.length : undefined;
}

export function settleInputs(word: Token, taker: Callable, inputs: readonly Operand[], scope: Scope): Argument[] {
  const { signature } = taker;
  const args: Argument[] = [];
  for (const [index, input] of inputs.entries()) {
    const operand =
      input.kind === 'concise'
        ? expandConcise(input.word, input.callable, valuesPassed(taker, inputs, scope), scope)
        : input;
    const goal = inputType(signature, index, inputs.length);
    const declared = declaredType(signature, index, inputs.length);
    const settled =
      goal === declared ? settle(word, operand, goal, scope).node : settleBranch(word, operand, goal, declared, scope);
    args.push(settled);
  }
  return args;
}
