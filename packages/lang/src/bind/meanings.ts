import { COMMANDS, type CommandName, REPORTERS, type ReporterName } from '../primitives/index.ts';
import type { Signature } from '../primitives/signature.ts';
import { Type } from '../primitives/types.ts';
import type { AgentVariable, Breed, Local, Procedure } from '../program/program.ts';

interface Described {
  /** Completes "There is already a ... called X". */
  readonly what: string;
}

export interface PrimitiveMeaning extends Described {
  readonly kind: 'primitive';
  readonly name: CommandName | ReporterName;
  readonly signature: Signature;
  readonly breed?: Breed;
}

export interface ProcedureMeaning extends Described {
  readonly kind: 'procedure';
  readonly procedure: Procedure;
  readonly signature: Signature;
}

export interface VariableMeaning extends Described {
  readonly kind: 'variable';
  readonly owner: AgentVariable['owner'];
  readonly type: number;
}

export interface LocalMeaning extends Described {
  readonly kind: 'local';
  readonly local: Local;
}

/** A word that takes inputs. */
export type Callable = PrimitiveMeaning | ProcedureMeaning;

/** What a word stands for. */
export type Meaning = Callable | VariableMeaning | LocalMeaning | ({ readonly kind: 'let' | 'set' } & Described);

export function isCallable(meaning: Meaning | undefined): meaning is Callable {
  return meaning?.kind === 'primitive' || meaning?.kind === 'procedure';
}

export function isCommand(meaning: Meaning | undefined): boolean {
  return isCallable(meaning) ? meaning.signature.returns === 0 : meaning?.kind === 'let' || meaning?.kind === 'set';
}

const COLOR = Type.Number | Type.List;

const VARIABLES: readonly (readonly [AgentVariable['owner'], what: string, types: Record<string, number>])[] = [
  [
    'turtle',
    'turtle variable',
    {
      who: Type.Number,
      heading: Type.Number,
      xcor: Type.Number,
      ycor: Type.Number,
      size: Type.Number,
      'pen-size': Type.Number,
      'pen-mode': Type.String,
    },
  ],
  [
    'turtle-or-link',
    'turtle variable',
    {
      color: COLOR,
      shape: Type.String,
      label: Type.Any,
      'label-color': COLOR,
      breed: Type.AgentSet,
      'hidden?': Type.Boolean,
    },
  ],
  [
    'patch',
    'patch variable',
    { pxcor: Type.Number, pycor: Type.Number, pcolor: COLOR, plabel: Type.Any, 'plabel-color': COLOR },
  ],
  ['link', 'link variable', { end1: Type.Turtle, end2: Type.Turtle, thickness: Type.Number, 'tie-mode': Type.String }],
];

function builtIns(): Map<string, Meaning> {
  const meanings = new Map<string, Meaning>();
  for (const [owner, what, types] of VARIABLES) {
    for (const [name, type] of Object.entries(types)) meanings.set(name, { kind: 'variable', what, owner, type });
  }
  meanings.set('set', { kind: 'set', what: 'primitive command' });
  for (const name of ['let', '__let']) meanings.set(name, { kind: 'let', what: 'primitive command' });
  for (const [name, signature] of [...Object.entries(COMMANDS), ...Object.entries(REPORTERS)]) {
    const what = signature.returns === 0 ? 'primitive command' : 'primitive reporter';
    const meaning: Meaning = { kind: 'primitive', what, name: name as CommandName | ReporterName, signature };
    for (const spelling of [name, ...signature.aliases]) meanings.set(spelling, meaning);
  }
  return meanings;
}

/** Every word that means something before a model declares anything. */
export const BUILT_INS: ReadonlyMap<string, Meaning> = builtIns();
