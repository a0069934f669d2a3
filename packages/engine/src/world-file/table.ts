import { ImportProblem, type Row } from '../files/csv.ts';
import { excerpt } from './cells.ts';
import { columnName } from './columns.ts';
import type { Section, SectionName } from './sections.ts';

const MAX_COLUMNS = 10_000;

/** A section that has a row of variable names, and then a row for each agent. */
export class Table {
  /** As `columnName` spells them. */
  readonly names: readonly string[];
  readonly rows: readonly Row[];
  /** The line of the names. */
  readonly line: number;

  constructor(
    readonly title: SectionName,
    { rows, line }: Section,
  ) {
    this.names = rows[0]?.cells.map(columnName) ?? [];
    this.line = rows[0]?.line ?? line;
    this.rows = rows.slice(1);
    if (this.names.length > MAX_COLUMNS)
      throw new ImportProblem(`A section can have at most ${MAX_COLUMNS} columns.`, this.line);
  }

  /** The place of a column without which the section means nothing. */
  essential(name: string): number {
    const column = this.names.indexOf(name);
    if (column >= 0) return column;
    throw new ImportProblem(
      `${name.toUpperCase()} is not in the list of variables to be imported from the import file in the ${this.title} section. This variable is essential to a model.`,
      this.line,
    );
  }

  integer(row: Row, column: number): number {
    const value = Number(row.cells[column] || Number.NaN);
    return Number.isSafeInteger(value) ? value + 0 : this.refuse(row, column, 'an integer');
  }

  refuse({ cells, line }: Row, column: number, wanted: string): never {
    const found = cells[column] ? excerpt(cells[column]) : 'empty';
    throw new ImportProblem(`${this.names[column].toUpperCase()} must be ${wanted}, but it is ${found}.`, line);
  }
}
