import type { Images } from '@hubbub/engine';
import type { Model } from '@hubbub/lang';
import { type JournalChunk, readEntries } from './format.ts';
import { Playback } from './playback.ts';
import { Simulation } from './simulation.ts';

export { Divergence } from './playback.ts';

/** Plays a whole journal back on its model. */
export class Replay extends Playback {
  readonly simulation: Simulation;

  constructor(model: Model, fileName: string, chunks: Iterable<JournalChunk>, images: Images) {
    super(readEntries(chunks));
    this.simulation = new Simulation(model, fileName, this, images);
  }

  /** Plays one action. Returns false at the journal's end, and throws `Divergence` if the replay goes astray. */
  advance(): boolean {
    if (this.isOver) return false;
    const action = this.step(this.simulation);
    if (action) this.simulation.perform(action);
    return true;
  }

  finish(): this {
    while (this.advance());
    return this;
  }
}
