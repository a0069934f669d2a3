import type { Runtime } from '../runtime/runtime.ts';
import type { Agent } from '../world/agent.ts';
import { Transcript } from './transcript.ts';

const AREA_CHARACTERS = 8_000_000;
const COMMAND_CENTER_CHARACTERS = 1_000_000;

/** Where printed text goes. */
export class Output {
  /** The output area's text. It stays empty in a model that has no such widget. */
  readonly area = new Transcript(AREA_CHARACTERS);
  readonly hasArea: boolean;
  /** The agents that the model has asked to have shown in detail, with `inspect`. */
  readonly inspected = new Set<Agent>();
  /** Kept only in a model without an output area, where `export-output` writes it instead. */
  private readonly commandCenter = new Transcript(COMMAND_CENTER_CHARACTERS);

  constructor(private readonly rt: Runtime) {
    this.hasArea = rt.model.widgets.some((widget) => widget.kind === 'output');
  }

  /** Prints to the Command Center. */
  print(text: string): void {
    if (!this.hasArea) this.commandCenter.append(text);
    this.rt.host.print(text, 'command-center');
  }

  /** Prints to the output area, if there is one. */
  write(text: string): void {
    if (this.hasArea) {
      this.area.append(text);
      this.rt.host.print(text, 'output-area');
    } else {
      this.print(text);
    }
  }

  clear(): void {
    this.area.clear();
    this.commandCenter.clear();
  }

  /** What `export-output` writes. As on the desktop, blank lines are left out and the last line is ended. */
  exported(): string {
    const { text } = this.hasArea ? this.area : this.commandCenter;
    return text
      .split('\n')
      .map((line) => line && `${line}\n`)
      .join('');
  }
}
