import type { CommandBlock, Procedure, ProcedureCall } from '@hubbub/lang';

/** How deep a procedure may go by calling itself last. Such calls take no stack, so only this ends a runaway. */
export const TAIL_DEPTH = 5_000_000;

/** The calls that a command procedure makes of itself with nothing left to do afterwards. */
export function tailCalls(procedure: Procedure, block: CommandBlock = procedure.body): ProcedureCall[] {
  const last = block.statements.at(-1);
  if (last?.kind === 'call') return last.procedure === procedure ? [last] : [];
  if (last?.kind !== 'primitive' || (last.name !== 'if' && last.name !== 'ifelse')) return [];
  return last.args.flatMap((arg) => (arg.kind === 'commands' ? tailCalls(procedure, arg) : []));
}
