import type { AgentMask } from '../program/program.ts';
import { Agents, Type } from './types.ts';

/** How tightly a primitive holds its inputs. A higher number holds tighter. */
export const Precedence = {
  Command: 0,
  Conditional: 3,
  Logic: 4,
  Equality: 5,
  Comparison: 6,
  Sum: 7,
  Product: 8,
  Power: 9,
  Prefix: 10,
  Of: 11,
  Difference: 12,
  Filter: 13,
} as const;

export interface Signature {
  /** `Type` masks. An infix primitive's left input comes first. */
  readonly inputs: readonly number[];
  /** A `Type` mask, or 0 for a command. */
  readonly returns: number;
  /** Who may run it. */
  readonly agents: AgentMask;
  /** Who runs its blocks: these agents, those in its agent or agentset `input`, or the `caller` itself. */
  readonly blockAgents: AgentMask | 'input' | 'caller';
  readonly precedence: number;
  readonly infix: boolean;
  readonly rightAssociative: boolean;
  /** The index of the input that may be repeated in parentheses, or -1. */
  readonly repeat: number;
  /** Whether the last input, a command block, may be left out. */
  readonly optionalBlock: boolean;
  /** How many inputs it takes without parentheses, counting a left input but no optional block. */
  readonly defaultCount: number;
  /** The fewest inputs that it takes, counted in the same way. */
  readonly minCount: number;
  /** Its other spellings. */
  readonly aliases: readonly string[];
}

type Traits = Partial<Omit<Signature, 'inputs' | 'returns'>>;

export function reporter(inputs: readonly number[], returns: number, traits: Traits = {}): Signature {
  const defaultCount = traits.defaultCount ?? inputs.length - (traits.optionalBlock ? 1 : 0);
  return {
    inputs,
    returns,
    agents: traits.agents ?? Agents.all,
    blockAgents: traits.blockAgents ?? 'caller',
    precedence: traits.precedence ?? (returns === 0 ? Precedence.Command : Precedence.Prefix),
    infix: traits.infix ?? false,
    rightAssociative: traits.rightAssociative ?? false,
    repeat: traits.repeat ?? -1,
    optionalBlock: traits.optionalBlock ?? false,
    defaultCount,
    minCount: traits.minCount ?? defaultCount,
    aliases: traits.aliases ?? [],
  };
}

export function command(inputs: readonly number[] = [], traits: Traits = {}): Signature {
  return reporter(inputs, 0, traits);
}

export function infix(inputs: readonly number[], returns: number, precedence: number, traits: Traits = {}): Signature {
  return reporter(inputs, returns, { ...traits, precedence, infix: true });
}

export const BY_OBSERVER = { agents: Agents.observer } as const;
export const BY_TURTLE = { agents: Agents.turtle } as const;
export const BY_LINK = { agents: Agents.link } as const;
export const BY_TURTLE_OR_PATCH = { agents: Agents.turtle | Agents.patch } as const;
export const BY_TURTLE_OR_LINK = { agents: Agents.turtle | Agents.link } as const;
export const BY_ANY_BUT_OBSERVER = { agents: Agents.all & ~Agents.observer } as const;
export const INPUT_RUNS_BLOCK = { blockAgents: 'input' } as const;

/** The declared mask that covers input `index` of `count`. */
export function declaredType({ inputs, repeat }: Signature, index: number, count: number): number {
  if (repeat < 0 || index < repeat) return inputs[index];
  return inputs[Math.max(repeat, inputs.length - (count - index))];
}

/** The mask of input `index` when there are `count` inputs. */
export function inputType(signature: Signature, index: number, count: number): number {
  const mask = declaredType(signature, index, count);
  const blocks = mask & (Type.CommandBlock | Type.ReporterBlock);
  if (blocks === 0 || blocks === mask) return mask;
  // `ifelse` and `ifelse-value` alternate conditions and blocks, and may end with one more block.
  return index % 2 === 0 && index < count - 1 ? Type.Boolean : blocks;
}
