import type { Scene, SceneAgent, SceneLink, SceneTurtle } from '../scene.ts';
import type { ByteReader, ByteWriter } from './bytes.ts';
import { Section, writeList } from './section.ts';

/** How one agent looks to one student. A patch takes `color`, `label` and `labelColor`. */
export type Appearance = Partial<
  Pick<SceneTurtle, 'color' | 'label' | 'labelColor' | 'hidden' | 'shape' | 'size' | 'heading' | 'lineThickness'> &
    Pick<SceneLink, 'thickness'>
>;

export interface Override extends SceneAgent {
  readonly appearance: Appearance;
}

const KINDS = ['turtle', 'patch', 'link'] as const;
const WHITE = 0xffffffff;

/** An agent's kind and id as one number, which is never 0. */
const keyOf = ({ kind, id }: SceneAgent): number => 1 + id * KINDS.length + KINDS.indexOf(kind);

/** Remembers one student's overrides as last sent. An entry is an agent's key, then JSON, or nothing if it has none now. */
export class OverrideEncoder {
  private sent = new Map<number, string>();

  update(writer: ByteWriter, overrides: Iterable<Override>): void {
    const now = new Map<number, string>();
    for (const override of overrides) now.set(keyOf(override), JSON.stringify(override.appearance));
    writeChanges(writer, this.sent, now);
    this.sent = now;
  }

  keyframe(writer: ByteWriter): void {
    writeChanges(writer, new Map(), this.sent);
  }
}

function writeChanges(writer: ByteWriter, sent: Map<number, string>, now: Map<number, string>): void {
  const entry = (key: number, json: string): void => {
    writer.uint(key);
    writer.text(json);
  };
  writeList(writer, Section.overrides, () => {
    for (const key of sent.keys()) if (!now.has(key)) entry(key, '');
    for (const [key, json] of now) if (sent.get(key) !== json) entry(key, json);
  });
}

/** A mirror's overrides. Frames describe the shared scene, so the mirror lifts these off first and lays them on after. */
export class OverrideLayer {
  private readonly appearances = new Map<number, Appearance>();
  private undo: (() => void)[] = [];

  read(reader: ByteReader, { revisions }: Scene): void {
    for (let key = reader.uint(); key !== 0; key = reader.uint()) {
      const json = reader.text();
      if (json === '') this.appearances.delete(key);
      else this.appearances.set(key, JSON.parse(json));
    }
    revisions.turtles++;
    revisions.links++;
    revisions.patchColors++;
    revisions.patchLabels++;
  }

  clear(): void {
    this.appearances.clear();
  }

  lift(): void {
    for (const restore of this.undo) restore();
    this.undo = [];
  }

  layOn(scene: Scene): void {
    for (const [key, appearance] of this.appearances) {
      const kind = KINDS[(key - 1) % KINDS.length];
      const id = Math.floor((key - 1) / KINDS.length);
      if (kind === 'patch') {
        this.layOnPatch(scene, id, appearance);
        continue;
      }
      const agent = (kind === 'turtle' ? scene.turtles : scene.links).get(id);
      if (agent === undefined) continue;
      const shared = { ...agent };
      Object.assign(agent, appearance);
      this.undo.push(() => Object.assign(agent, shared));
    }
  }

  private layOnPatch({ patchColors, patchLabels }: Scene, index: number, appearance: Appearance): void {
    if (index >= patchColors.length) return;
    const sharedColor = patchColors[index];
    const sharedLabel = patchLabels.get(index);
    const label = appearance.label ?? sharedLabel?.label ?? '';
    patchColors[index] = appearance.color ?? sharedColor;
    if (label === '') patchLabels.delete(index);
    else patchLabels.set(index, { label, labelColor: appearance.labelColor ?? sharedLabel?.labelColor ?? WHITE });
    this.undo.push(() => {
      patchColors[index] = sharedColor;
      if (sharedLabel) patchLabels.set(index, sharedLabel);
      else patchLabels.delete(index);
    });
  }
}
