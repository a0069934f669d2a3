import {
  type AgentVariable,
  COMMANDS,
  type CommandBlock,
  type CommandName,
  type Local,
  type LocalVariable,
  type Pattern,
  type PrimitiveUse,
  type ProcedureCall,
  type Statement,
  Type,
} from '@hubbub/lang';
import { isEmitted } from '../primitives/define.ts';
import { fail } from '../runtime/errors.ts';
import { wrongInput } from '../runtime/faults.ts';
import { Call } from '../runtime/turns.ts';
import { dump } from '../values/dump.ts';
import { List } from '../values/list.ts';
import type { Value } from '../values/value.ts';
import { agentCheck } from './checks.ts';
import { worldCharge } from './costs.ts';
import { Effect } from './effects.ts';
import { expression } from './expressions.ts';
import { inlinedCall, isWorthInlining } from './inlined-calls.ts';
import { type Js, js, quote } from './js.ts';
import { requiredAgents } from './required-agents.ts';
import type { Scope } from './scope.ts';
import { Use } from './use.ts';
import { writeVariable } from './variables.ts';

/** The commands that end an agent's turn in `ask-concurrent`. Setting an agent's variable does too. */
const ENDS_TURN: ReadonlySet<string> = new Set(
  `ask create-turtles create-ordered-turtles hatch sprout jump left right setxy move-to face facexy home uphill uphill4
  downhill downhill4 pen-up pen-down pen-erase hide-turtle show-turtle hide-link show-link tie untie stamp stamp-erase
  create-link-with create-link-to create-link-from create-links-with create-links-to create-links-from layout-circle
  layout-radial layout-spring layout-tutte display wait follow-me ride-me watch-me reset-perspective
  __set-line-thickness`.split(/\s+/),
);

export function block(outer: Scope, { statements }: CommandBlock): string {
  let scope = outer;
  const parts: string[] = [];
  for (const node of statements) {
    const agents = requiredAgents(node);
    const check = agentCheck(scope, agents);
    if (check) {
      parts.push(`${scope.at(node.span, check)};`);
      scope = scope.narrowed(agents);
    }
    if (node.kind === 'let') {
      const [next, code] = declare(scope, node.target, expression(scope, node.value));
      parts.push(scope.at(node.span, code));
      scope = next;
    } else {
      parts.push(statement(scope, node));
    }
  }
  return parts.join(' ');
}

function statement(scope: Scope, node: Exclude<Statement, { kind: 'let' }>): string {
  if (node.kind === 'set') return scope.at(node.span, assign(scope, node.target, expression(scope, node.value)));
  if (node.kind === 'call') return call(scope, node);
  return scope.at(node.span, primitive(scope, node)) + endTurn(scope, ENDS_TURN.has(node.name));
}

const endTurn = (scope: Scope, ends: boolean): string => (ends && scope.traits.resumable ? ' yield;' : '');

function primitive(scope: Scope, node: PrimitiveUse<CommandName>): string {
  const implementation = scope.compiler.commands[node.name];
  const use = new Use(scope, node, COMMANDS[node.name]);
  const code = isEmitted(implementation) ? implementation.emit(use) : `${use.invoke(implementation)};`;
  return worldCharge(node.name) + code;
}

function call(scope: Scope, node: ProcedureCall): string {
  const { compiler } = scope;
  const { script, resumable, stopped, restarts } = scope.traits;
  const inputs = node.args.map((arg) => expression(scope, arg));
  const restart = restarts?.get(node);
  if (restart) return scope.at(node.span, restart(inputs));
  if (resumable && isWorthInlining(compiler, node.procedure)) return inlinedCall(scope, node, inputs);
  const args = [scope.actors, ...inputs.map(({ code }) => code)].join(', ');
  const frame = (): string => scope.link({ procedure: scope.traits.procedure, span: node.span });
  const invocation = resumable
    ? `yield new ${scope.link(Call)}(${frame()}, ${compiler.resumableNameOf(script, node.procedure)}(${args}));`
    : `${compiler.nameOf(script, node.procedure)}(${args});`;
  const code = scope.at(node.span, invocation, true);
  const survival = compiler.effects.may(node, Effect.Kills) ? scope.leaveIfDead() : '';
  return `${stopped ? `${stopped} = ` : ''}${code} ${survival}`;
}

function declare(outer: Scope, target: Pattern<Local>, value: Js): [Scope, string] {
  if (!Array.isArray(target)) {
    const [scope, name] = outer.declaring(target as Local, value.type);
    return [scope, `let ${name} = ${value.code};`];
  }
  let scope = outer;
  const code = takeApart(outer, 'LET', target, value, (part: Pattern<Local>, item) => {
    const [next, declaration] = declare(scope, part, item);
    scope = next;
    return declaration;
  });
  return [scope, code];
}

function assign(scope: Scope, target: Pattern<LocalVariable | AgentVariable>, value: Js): string {
  if (Array.isArray(target)) return takeApart(scope, 'SET', target, value, (part, item) => assign(scope, part, item));
  const leaf = target as LocalVariable | AgentVariable;
  if (leaf.kind === 'local') return `${expression(scope, leaf).code} = ${value.code};`;
  return writeVariable(scope, leaf, value) + endTurn(scope, true);
}

function takeApart<Part>(
  scope: Scope,
  word: string,
  parts: readonly Part[],
  value: Js,
  each: (part: Part, item: Js) => string,
): string {
  const list = scope.name();
  const items = parts.map((part, index) => each(part, js(`${list}.at(${index})`, Type.Any)));
  return `const ${list} = ${scope.call(longEnough, quote(word), value, `${parts.length}`)}; ${items.join(' ')}`;
}

function longEnough(word: string, value: Value, names: number): List {
  if (!(value instanceof List)) return wrongInput(word, Type.List, value);
  if (value.length >= names) return value;
  return fail(
    `The list of values for ${word} must be at least as long as the list of names.  ` +
      `We need ${names} value(s) but only got ${value.length} from the list ${dump(value)}.`,
  );
}
