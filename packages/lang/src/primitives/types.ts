import type { AgentKind } from '@hubbub/protocol';
import type { AgentMask } from '../program/program.ts';

/** What a primitive may take or report, as bit masks. */
export const Type = {
  Number: 0x1,
  Boolean: 0x2,
  String: 0x4,
  List: 0x8,
  TurtleSet: 0x10,
  PatchSet: 0x20,
  LinkSet: 0x40,
  Nobody: 0x80,
  Turtle: 0x100,
  Patch: 0x200,
  Link: 0x400,
  /** An anonymous command. */
  Command: 0x800,
  /** An anonymous reporter. */
  Reporter: 0x1000,
  /** An extension's value. */
  Other: 0x2000,

  AgentSet: 0x70,
  Agent: 0x700,
  /** What `read-from-string` can read back: a number, boolean, string, list or nobody. */
  Readable: 0x8f,
  Any: 0x3fff,

  /** A variable itself, not its value. The argument is an `AgentVariable`. */
  Reference: 0x4000,
  CommandBlock: 0x8000,
  BooleanBlock: 0x10000,
  NumberBlock: 0x20000,
  OtherBlock: 0x40000,
  ReporterBlock: 0x70000,
  /** Bracketed text that is not compiled. The argument is a string constant. */
  CodeBlock: 0x80000,
  /** One word that is not looked up. The argument is a string constant. */
  Symbol: 0x100000,
} as const;

/** The bits of an `AgentMask`. */
export const Agents = { observer: 1, turtle: 2, patch: 4, link: 8, all: 15 } as const;

export const AGENT_KINDS: readonly AgentKind[] = ['observer', 'turtle', 'patch', 'link'];

/** In the order that a description lists them: the bits that a name needs, the name, and further bits that it covers. */
const TYPE_NAMES: readonly (readonly [needs: number, name: string, covers?: number])[] = [
  [Type.Reference, 'variable'],
  [Type.Any & ~Type.Other, 'anything', Type.Other],
  [Type.Agent, 'agent', Type.Nobody],
  [Type.Number, 'number'],
  [Type.Boolean, 'TRUE/FALSE'],
  [Type.String, 'string'],
  [Type.List, 'list'],
  [Type.AgentSet, 'agentset'],
  [Type.TurtleSet, 'turtle agentset'],
  [Type.PatchSet, 'patch agentset'],
  [Type.LinkSet, 'link agentset'],
  [Type.Turtle, 'turtle', Type.Nobody],
  [Type.Patch, 'patch', Type.Nobody],
  [Type.Link, 'link', Type.Nobody],
  [Type.Reporter, 'anonymous reporter'],
  [Type.Command, 'anonymous command'],
  [Type.Nobody, 'NOBODY'],
  [Type.Other, 'extension object'],
  [Type.CommandBlock, 'command block'],
  [Type.ReporterBlock, 'reporter block'],
  [Type.OtherBlock, 'different kind of block', Type.ReporterBlock],
  [Type.BooleanBlock, 'TRUE/FALSE block'],
  [Type.NumberBlock, 'number block'],
  [Type.CodeBlock, 'code block'],
  [Type.Symbol, 'variable'],
];

/** A type without its article: "number or list". */
export function typeName(mask: number): string {
  const names: string[] = [];
  let rest = mask;
  for (const [needs, name, covers = 0] of TYPE_NAMES) {
    if ((rest & needs) !== needs) continue;
    names.push(name);
    rest &= ~(needs | covers);
  }
  return names.join(' or ') || '(none)';
}

/** A type as error messages word it: "a number or list", "an agentset", "anything". */
export function describeType(mask: number): string {
  const name = typeName(mask);
  if (name === 'anything' || name === 'NOBODY') return name;
  return `${/^[aeiou]/i.test(name) ? 'an' : 'a'} ${name}`;
}

export function agentKindsIn(mask: AgentMask): AgentKind[] {
  return AGENT_KINDS.filter((kind) => mask & Agents[kind]);
}

/** "the observer", "a turtle", "a turtle or a patch". */
export function describeAgents(mask: AgentMask): string {
  return agentKindsIn(mask)
    .map((kind) => (kind === 'observer' ? 'the observer' : `a ${kind}`))
    .join(' or ');
}
