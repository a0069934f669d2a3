import type { AgentKind, Literal } from '@hubbub/protocol';
import type { CommandName, ReporterName } from '../primitives/index.ts';

/** A piece of NetLogo text: the Code tab, an included file, a widget's code or a Command Center entry. */
export interface Source {
  readonly name: string;
  readonly text: string;
}

/** Offsets into a source's text, in UTF-16 units. `end` is exclusive. */
export interface Span {
  readonly source: Source;
  readonly start: number;
  readonly end: number;
}

/** Who may run some code: observer 1, turtle 2, patch 4, link 8. */
export type AgentMask = number;

/** All names in a checked program are in lower case. */
export interface Breed {
  readonly kind: 'turtle' | 'link';
  readonly plural: string;
  readonly singular: string;
  /** False for a turtle breed. */
  readonly directed: boolean;
  readonly variables: readonly string[];
}

/** An input or a `let` variable. Every mention of one variable shares one object. */
export interface Local {
  readonly name: string;
}

/**
 * A variable that agents hold, built in or declared. `turtle-or-link` is a name that both kinds have (`color`).
 * `breed` and `link-breed` are names from `<breeds>-own`, which several breeds may share.
 */
export interface AgentVariable {
  readonly kind: 'variable';
  readonly owner: AgentKind | 'turtle-or-link' | 'breed' | 'link-breed';
  readonly name: string;
  readonly span: Span;
}

export interface LocalVariable {
  readonly kind: 'local';
  readonly local: Local;
  readonly span: Span;
}

/**
 * A use of a primitive under its long name (`forward` for `fd`). A breed's primitive is its generic form with `breed`
 * set: `create-wolves` is `create-turtles`, `wolves` is `turtles`, `wolf` is `turtle`, `is-wolf?` is `is-turtle?`.
 * `span` covers the primitive's own word. An infix primitive's left input comes first, and an optional block that
 * was left out is absent. Unary minus is `-` with one input.
 */
export interface PrimitiveUse<Name> {
  readonly kind: 'primitive';
  readonly name: Name;
  readonly breed?: Breed;
  readonly args: readonly Argument[];
  readonly span: Span;
}

export interface ProcedureCall {
  readonly kind: 'call';
  readonly procedure: Procedure;
  readonly args: readonly Expression[];
  readonly span: Span;
}

/** An anonymous procedure. A concise one (`map abs xs`) is expanded into inputs and a body. */
export interface Lambda {
  readonly kind: 'lambda';
  readonly inputs: readonly Local[];
  readonly body: CommandBlock | ReporterBlock;
  /** Its source as NetLogo prints it. */
  readonly text: string;
  readonly span: Span;
}

export type Expression =
  | { readonly kind: 'constant'; readonly value: Literal; readonly span: Span }
  | LocalVariable
  | AgentVariable
  | PrimitiveUse<ReporterName>
  | ProcedureCall
  | Lambda;

export interface CommandBlock {
  readonly kind: 'commands';
  readonly statements: readonly Statement[];
  /**
   * Who may run it, as far as the checker can tell. As on the desktop, a command's inputs beyond those in its signature
   * (the later branches of `ifelse`) narrow nothing, so what they hold may still refuse one of these agents.
   */
  readonly agents: AgentMask;
  readonly span: Span;
}

export interface ReporterBlock {
  readonly kind: 'reporter';
  readonly value: Expression;
  readonly agents: AgentMask;
  readonly span: Span;
}

export type Argument = Expression | CommandBlock | ReporterBlock;

/** `let [a [b c]] ...` and `set [a b] ...` take a list apart. */
export type Pattern<Leaf> = Leaf | readonly Pattern<Leaf>[];

export type Statement =
  | { readonly kind: 'let'; readonly target: Pattern<Local>; readonly value: Expression; readonly span: Span }
  | {
      readonly kind: 'set';
      readonly target: Pattern<LocalVariable | AgentVariable>;
      readonly value: Expression;
      readonly span: Span;
    }
  | PrimitiveUse<CommandName>
  | ProcedureCall;

export interface Procedure {
  readonly name: string;
  readonly reports: boolean;
  readonly inputs: readonly Local[];
  readonly body: CommandBlock;
  /** The procedure's name in its declaration. */
  readonly span: Span;
}

/** A model's code, bound and checked. */
export interface Program {
  /** The globals that widgets declare, in file order. */
  readonly interfaceGlobals: readonly string[];
  /** The declared variables, without the built-in ones. */
  readonly globals: readonly string[];
  readonly turtlesOwn: readonly string[];
  readonly patchesOwn: readonly string[];
  readonly linksOwn: readonly string[];
  readonly breeds: readonly Breed[];
  readonly linkBreeds: readonly Breed[];
  readonly procedures: ReadonlyMap<string, Procedure>;
}
