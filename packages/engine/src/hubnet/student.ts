import type { Literal } from '@hubbub/protocol';
import { Transcript } from '../output/transcript.ts';
import type { Plot } from '../plots/plot.ts';
import type { Agent } from '../world/agent.ts';

export type OverrideVariable =
  | 'color'
  | 'label'
  | 'label-color'
  | 'line-thickness'
  | 'hidden?'
  | 'heading'
  | 'shape'
  | 'size'
  | 'pcolor'
  | 'plabel'
  | 'plabel-color';

/** A label is text, a colour is a number or an RGB(A) list, and the rest have their variable's own type. */
export type OverrideValue = number | string | boolean | readonly number[];

/** What a student's widget holds. Each change makes a new object, so compare by identity. */
export interface WidgetValue {
  readonly value: Literal;
  readonly setBy: 'model' | 'student';
}

/** `radius` is how many patches are seen on each side of a followed agent. The agent may have died since. */
export type StudentPerspective =
  | { readonly kind: 'follow'; readonly agent: Agent; readonly radius: number }
  | { readonly kind: 'watch'; readonly agent: Agent };

const MESSAGE_CHARACTERS = 20_000;

/** What one student's screen holds, apart from the shared view and plots. It lasts from their entry to their exit. */
export class Student {
  /** The last value that the model sent or broadcast under each tag, whether or not a widget could take it. */
  readonly sent = new Map<string, Literal>();
  /** The widgets that the model or the student has set, by tag. */
  readonly values = new Map<string, WidgetValue>();
  /** Lines from `hubnet-send-message` and `hubnet-broadcast-message`. */
  readonly messages = new Transcript(MESSAGE_CHARACTERS);
  /** May still list agents that have died. */
  readonly overrides = new Map<Agent, Map<OverrideVariable, OverrideValue>>();
  /** Changes whenever `overrides` does. */
  overridesVersion = 0;
  /** How many agents `overrides` kept when the dead were last taken out of it. */
  overridesAtLastSweep = 0;
  /** Without one, the student has the teacher's perspective. */
  perspective: StudentPerspective | undefined;
  /** This student's copies of the private plots, by name. `HubNet.plotFor` fills it. */
  readonly plots = new Map<string, Plot>();

  constructor(readonly name: string) {}

  clearPlots(): void {
    for (const plot of this.plots.values()) plot.clear();
  }
}
