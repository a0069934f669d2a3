import type { ConsoleEntry } from '@hubbub/protocol';

/** The most that is sent at once. A model that prints faster than anyone could read loses the older text. */
const BATCH_CHARACTERS = 20_000;

/** Gathers what goes to the Command Center between two frames. */
export class ConsoleBuffer {
  private entries: ConsoleEntry[] = [];
  private output = '';

  print(text: string): void {
    this.output += text;
    if (this.output.length > 2 * BATCH_CHARACTERS) this.output = this.output.slice(-BATCH_CHARACTERS);
  }

  add(kind: 'command' | 'error', text: string): void {
    this.entries = [...this.take(), { kind, text: text.slice(0, BATCH_CHARACTERS) }];
  }

  take(): ConsoleEntry[] {
    const { entries, output } = this;
    this.entries = [];
    this.output = '';
    return output === '' ? entries : [...entries, { kind: 'output', text: output }];
  }
}
