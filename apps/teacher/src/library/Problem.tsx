import type { ModelProblem } from '@hubbub/protocol';
import type { ReactElement } from 'react';

/** How much of the line is shown before the fault. */
const LEAD = 24;
/** NetLogo's own wording, which reads as if the teacher had left a file out. */
const NO_EXTENSION = "Can't find extension";

/** A compile error, with its place and its line of code. */
export function Problem({ problem }: { problem: ModelProblem }): ReactElement {
  const { message, source, line, column, length, text, textColumn } = problem;
  const start = column - textColumn;
  const before = text.slice(0, start).trimStart();
  return (
    <div className="problem">
      <strong>{message}</strong>
      <p>
        {source ? `${source}, line` : 'Line'} {line}, column {column}
      </p>
      {text.trim() && (
        <pre>
          {before.length > LEAD ? `…${before.slice(-LEAD)}` : before}
          <mark>{text.slice(start, start + length)}</mark>
          {text.slice(start + length)}
        </pre>
      )}
      {message.startsWith(NO_EXTENSION) && (
        <p>This release of Hubbub lacks that extension, and it cannot be uploaded.</p>
      )}
    </div>
  );
}
