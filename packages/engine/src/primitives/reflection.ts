import { type AgentVariable, CompileError, readLiteral, Type } from '@hubbub/lang';
import { hasType, isOnly } from '../codegen/js.ts';
import { fail } from '../runtime/errors.ts';
import type { Runtime } from '../runtime/runtime.ts';
import { List } from '../values/list.ts';
import type { Value } from '../values/value.ts';
import { LINK_VARIABLES, PATCH_VARIABLES, TURTLE_VARIABLES } from '../world/built-ins.ts';
import { Link } from '../world/link.ts';
import { emitReporter, pure, type ReporterEmitter, type Reporters } from './define.ts';

const isOfType = (mask: number): ReporterEmitter =>
  emitReporter((use) => {
    const value = use.input(0);
    return `(t = ${value.code}, ${isOnly(value, mask) ? 'true' : hasType('t', value.type & mask)})`;
  });

/** A dead agent is of no kind. The breed's form of the primitive tests the breed too. */
const isLiving = (mask: number): ReporterEmitter =>
  emitReporter((use) => {
    const { breed } = use.node;
    const ofBreed = breed ? ` && t.breed === ${use.scope.link(use.breed(breed.kind))}` : '';
    return `(t = ${use.input(0).code}, ${hasType('t', mask)} && !t.dead${ofBreed})`;
  });

function syntaxError(rt: Runtime, text: string): string {
  try {
    rt.checked.commands({ name: '__check-syntax', text }, 'observer');
    return '';
  } catch (error) {
    if (error instanceof CompileError) return error.message;
    throw error;
  }
}

function readFromString(text: string): Value {
  try {
    return readLiteral<Value>(text, { list: List.of });
  } catch (error) {
    if (error instanceof CompileError) fail(error.message);
    throw error;
  }
}

/** The kind of agent that holds a variable, the variable's position among that kind's, and its name. */
function describeVariable({ program }: Runtime['world'], { owner, name }: AgentVariable): List {
  const kind = owner === 'observer' || owner === 'patch' ? owner : owner.startsWith('link') ? 'link' : 'turtle';
  const names = {
    observer: [...program.interfaceGlobals, ...program.globals],
    turtle: [...TURTLE_VARIABLES.keys(), ...program.turtlesOwn],
    patch: [...PATCH_VARIABLES.keys(), ...program.patchesOwn],
    link: [...LINK_VARIABLES.keys(), ...program.linksOwn],
  };
  return List.of([kind.toUpperCase(), names[kind].indexOf(name), name.toUpperCase()]);
}

export const reflectionReporters = {
  'is-number?': isOfType(Type.Number),
  'is-string?': isOfType(Type.String),
  'is-boolean?': isOfType(Type.Boolean),
  'is-list?': isOfType(Type.List),
  'is-agentset?': isOfType(Type.AgentSet),
  'is-turtle-set?': isOfType(Type.TurtleSet),
  'is-patch-set?': isOfType(Type.PatchSet),
  'is-link-set?': isOfType(Type.LinkSet),
  'is-anonymous-command?': isOfType(Type.Command),
  'is-anonymous-reporter?': isOfType(Type.Reporter),
  'is-agent?': isLiving(Type.Agent),
  'is-turtle?': isLiving(Type.Turtle),
  'is-patch?': isLiving(Type.Patch),
  'is-link?': isLiving(Type.Link),
  'is-directed-link?': pure((value: Value) => value instanceof Link && value.breed.directed === true),
  'is-undirected-link?': pure((value: Value) => value instanceof Link && value.breed.directed === false),
  'read-from-string': pure(readFromString),
  '__check-syntax': syntaxError,
  __block: emitReporter((use) => use.unchecked(0)),
  __symbol: emitReporter((use) => use.unchecked(0)),
  __reference: emitReporter(({ scope, args }) =>
    scope.link(describeVariable(scope.compiler.rt.world, args[0] as AgentVariable)),
  ),
} satisfies Reporters;
