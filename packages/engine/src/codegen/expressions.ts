import {
  Agents,
  type Expression,
  type Lambda,
  type PrimitiveUse,
  REPORTERS,
  type ReporterName,
  Type,
} from '@hubbub/lang';
import type { Literal } from '@hubbub/protocol';
import { isEmitted } from '../primitives/define.ts';
import { List } from '../values/list.ts';
import { AnonymousProcedure, Exit, typeOf, type Value } from '../values/value.ts';
import { agentCheck } from './checks.ts';
import { type Js, js, numeral, quote } from './js.ts';
import { requiredAgents } from './required-agents.ts';
import { type Scope, SPEND_STEP } from './scope.ts';
import { Use } from './use.ts';
import { readVariable } from './variables.ts';

export function expression(scope: Scope, node: Expression): Js {
  switch (node.kind) {
    case 'constant':
      return constant(scope, node.value);
    case 'local':
      return scope.traits.locals.get(node.local) as Js;
    case 'variable':
      return readVariable(scope, node);
    case 'primitive':
      return primitive(scope, node);
    case 'lambda':
      return lambda(scope, node);
    case 'call': {
      const args = [scope.actors, ...node.args.map((arg) => expression(scope, arg).code)];
      const name = scope.compiler.nameOf(scope.traits.script, node.procedure);
      return js(scope.at(node.span, `${name}(${args.join(', ')})`, true), Type.Any);
    }
  }
}

/** An expression for an agent who has not been checked against it yet, such as the one in a reporter block. */
export function expressionForAnyone(scope: Scope, node: Expression): Js {
  const agents = requiredAgents(node);
  const check = agentCheck(scope, agents);
  if (!check) return expression(scope, node);
  const value = expression(scope.narrowed(agents), node);
  return js(`(${scope.at(node.span, check)}, ${value.code})`, value.type);
}

const valueOfLiteral = (literal: Literal): Value =>
  Array.isArray(literal) ? List.of(literal.map(valueOfLiteral)) : (literal as Value);

function constant(scope: Scope, literal: Literal): Js {
  const value = valueOfLiteral(literal);
  if (typeof value === 'number') return js(numeral(value), Type.Number);
  if (typeof value === 'string') return js(quote(value), Type.String);
  return js(value instanceof List ? scope.link(value) : `${value}`, typeOf(value));
}

function primitive(scope: Scope, node: PrimitiveUse<ReporterName>): Js {
  const implementation = scope.compiler.reporters[node.name];
  const signature = REPORTERS[node.name];
  const use = new Use(scope, node, signature);
  const result = isEmitted(implementation) ? implementation.emit(use) : use.invoke(implementation);
  // A signature that promises an agent may still give nobody.
  const declared = signature.returns & Type.Agent ? signature.returns | Type.Nobody : signature.returns;
  const { code, type } = typeof result === 'string' ? js(result, declared) : result;
  return js(scope.at(node.span, code), type);
}

const STOP = new Exit(undefined);

function lambda(scope: Scope, { inputs, body, text }: Lambda): Js {
  const type = body.kind === 'commands' ? Type.Command : Type.Reporter;
  let inner = scope.with({
    procedure: `(anonymous ${type === Type.Command ? 'command' : 'reporter'}: ${text})`,
    self: { name: scope.name(), agents: Agents.all },
    myself: { name: scope.name(), agents: Agents.all },
    exits: {
      stop: `return ${scope.link(STOP)};`,
      report: (value) => `return new ${scope.link(Exit)}(${value});`,
      death: 'return;',
    },
    stopped: undefined,
    resumable: false,
  });
  const parameters = [inner.actors];
  for (const input of inputs) {
    const [next, name] = inner.declaring(input, Type.Any);
    inner = next;
    parameters.push(name);
  }
  const code = inner.functionBody((own) =>
    body.kind === 'commands'
      ? `${SPEND_STEP} ${scope.compiler.block(own, body)}`
      : `${SPEND_STEP} return ${expressionForAnyone(own, body.value).code};`,
  );
  const args = [type, inputs.length, quote(text), `function (${parameters.join(', ')}) ${code}`];
  return js(`(new ${scope.link(AnonymousProcedure)}(${args.join(', ')}))`, type);
}
