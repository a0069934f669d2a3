import { ImportProblem } from '../files/csv.ts';
import { type AgentLiterals, BadValue, ValueReader } from '../files/value-reader.ts';
import type { Value } from '../values/value.ts';

/** Throws `ImportProblem` for a cell that is not exactly one value. */
export type CellReader = (cell: string, line: number) => Value;

const PLAIN_NUMBER = /^-?\d{1,15}(\.\d+)?$/;

export function excerpt(text: string): string {
  return text.length > 60 ? `${text.slice(0, 60)}...` : text;
}

export function cellReader(agents: AgentLiterals): CellReader {
  return (cell, line) => {
    // These two are most of any file.
    if (PLAIN_NUMBER.test(cell)) return Number(cell);
    if (cell === '""') return '';
    try {
      const reader = new ValueReader(cell, agents);
      const value = reader.read();
      if (!reader.atEnd) throw new BadValue('Extra characters after literal.', reader.position);
      return value;
    } catch (error) {
      throw error instanceof BadValue
        ? new ImportProblem(`Cannot read ${excerpt(cell)}: ${error.message}`, line)
        : error;
    }
  };
}
