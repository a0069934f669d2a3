import type { Runtime } from '../runtime/runtime.ts';
import { Transcript } from './transcript.ts';

const AREA_CHARACTERS = 8_000_000;

/** Where the `output-` primitives write. */
export class Output {
  /** The output area's text. It stays empty in a model that has no such widget. */
  readonly area = new Transcript(AREA_CHARACTERS);
  readonly hasArea: boolean;

  constructor(private readonly rt: Runtime) {
    this.hasArea = rt.model.widgets.some((widget) => widget.kind === 'output');
  }

  write(text: string): void {
    if (this.hasArea) this.area.append(text);
    this.rt.host.print(text, this.hasArea ? 'output-area' : 'command-center');
  }

  clear(): void {
    this.area.clear();
  }
}
