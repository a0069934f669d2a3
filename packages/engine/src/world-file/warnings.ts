import { ImportProblem } from '../files/csv.ts';
import { ModelError } from '../runtime/errors.ts';

const MAX_SHOWN = 10;

/** The faults that an import works round. One that comes up again, as it may on every row, is told once. */
export class Warnings {
  private readonly byTopic = new Map<string, string>();

  add(topic: string, line: number, message: string): void {
    if (!this.byTopic.has(topic)) this.byTopic.set(topic, `line ${line}: ${message}`);
  }

  /** Takes a fault in the file as a warning, and throws any other error again. */
  absorb(error: unknown, topic: string, line: number, outcome: string): void {
    if (!(error instanceof ImportProblem || error instanceof ModelError)) throw error;
    const reason = error instanceof ImportProblem ? error.reason : error.message;
    this.add(
      topic,
      (error instanceof ImportProblem && error.line) || line,
      `${reason.replace(/\.?$/, '.')} ${outcome}`,
    );
  }

  get lines(): string[] {
    const all = [...this.byTopic.values()];
    return all.length > MAX_SHOWN ? [...all.slice(0, MAX_SHOWN), `and ${all.length - MAX_SHOWN} more.`] : all;
  }
}
