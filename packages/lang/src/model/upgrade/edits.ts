/** Replaces the text from `start` up to `end`. */
export interface Edit {
  readonly start: number;
  readonly end: number;
  readonly text: string;
}

export function insert(at: number, text: string): Edit {
  return { start: at, end: at, text };
}

/** Edits in the order that they apply, without any that falls inside an earlier one. */
export function ordered(edits: readonly Edit[]): Edit[] {
  let reached = 0;
  return edits
    .toSorted((a, b) => a.start - b.start || a.end - b.end)
    .filter(({ start, end }) => {
      if (start < reached) return false;
      reached = end;
      return true;
    });
}

/** The line ends in replaced text stay, so that every line keeps its number. `edits` are `ordered`. */
export function applyEdits(code: string, edits: readonly Edit[]): string {
  let result = '';
  let reached = 0;
  for (const { start, end, text } of edits) {
    result += code.slice(reached, start) + text + lineEnds(code, start, end);
    reached = end;
  }
  return result + code.slice(reached);
}

/** Where the character at `offset` in the edited code came from. `edits` are `ordered`. */
export function offsetBefore(code: string, edits: readonly Edit[], offset: number): number {
  let growth = 0;
  for (const { start, end, text } of edits) {
    const length = text.length + lineEnds(code, start, end).length;
    if (offset < start + growth) break;
    if (offset < start + growth + length) return start;
    growth += length - (end - start);
  }
  return offset - growth;
}

function lineEnds(code: string, start: number, end: number): string {
  return code.slice(start, end).replace(/[^\n]+/g, '');
}
