import type { DrawingOperation } from '../drawing.ts';
import { createScene, type Scene, type SceneLabel, type SceneLink, type SceneTurtle } from '../scene.ts';
import { AgentEncoder, type AgentSource, LINK_FORMAT, TURTLE_FORMAT } from './agents.ts';
import { type ByteReader, ByteWriter } from './bytes.ts';
import { writeDrawing } from './drawing.ts';
import { writePatchColors, writePatchLabels } from './patches.ts';
import { Section } from './section.ts';

type WorldSettings = Pick<Scene, 'dimensions' | 'patchSize' | 'fontSize'>;
export type SceneShapes = Pick<Scene, 'turtleShapes' | 'linkShapes'>;

/** A world as it is now. Its fields mean what a `Scene`'s do. */
export interface SceneSource extends WorldSettings, Pick<Scene, 'patchColors' | 'perspective'> {
  /** The encoder keeps this map, so give it a new one each time. */
  readonly patchLabels: ReadonlyMap<number, SceneLabel>;
  readonly turtles: AgentSource<SceneTurtle>;
  readonly links: AgentSource<SceneLink>;
  /** What has happened to the drawing since the last update. */
  readonly drawing: { readonly cleared: boolean; readonly added: Iterable<DrawingOperation> };
}

/** Remembers the scene that was last sent. `update` writes what differs from it, and `keyframe` writes it whole. */
export class SceneEncoder {
  private readonly shapesJson: string;
  private readonly turtles = new AgentEncoder(TURTLE_FORMAT);
  private readonly links = new AgentEncoder(LINK_FORMAT);
  private worldJson = '';
  private perspectiveJson = '';
  private patchColors: Uint32Array = new Uint32Array();
  private patchLabels: ReadonlyMap<number, SceneLabel> = new Map();
  /** The drawing's sections since it was last cleared. */
  private drawing = new ByteWriter();

  constructor({ turtleShapes, linkShapes }: SceneShapes) {
    this.shapesJson = JSON.stringify({ turtleShapes, linkShapes });
  }

  update(writer: ByteWriter, source: SceneSource): void {
    const { dimensions, patchSize, fontSize } = source;
    const worldJson = JSON.stringify({ dimensions, patchSize, fontSize });
    if (worldJson !== this.worldJson) {
      this.worldJson = worldJson;
      this.patchColors = createScene(dimensions).patchColors;
      this.patchLabels = new Map();
      writeJsonSection(writer, Section.world, worldJson);
    }
    writePatchColors(writer, this.patchColors, source.patchColors);
    writePatchLabels(writer, this.patchLabels, source.patchLabels);
    this.patchLabels = source.patchLabels;
    this.turtles.update(writer, source.turtles);
    this.links.update(writer, source.links);
    this.updateDrawing(writer, source);
    const perspectiveJson = JSON.stringify(source.perspective);
    if (perspectiveJson !== this.perspectiveJson) writeJsonSection(writer, Section.perspective, perspectiveJson);
    this.perspectiveJson = perspectiveJson;
  }

  /** For a mirror that has just been reset. Call `update` at least once before. */
  keyframe(writer: ByteWriter): void {
    writeJsonSection(writer, Section.shapes, this.shapesJson);
    writeJsonSection(writer, Section.world, this.worldJson);
    const { dimensions }: WorldSettings = JSON.parse(this.worldJson);
    writePatchColors(writer, createScene(dimensions).patchColors, this.patchColors);
    writePatchLabels(writer, new Map(), this.patchLabels);
    this.turtles.keyframe(writer);
    this.links.keyframe(writer);
    writer.raw(this.drawing.since(0));
    writeJsonSection(writer, Section.perspective, this.perspectiveJson);
  }

  private updateDrawing(writer: ByteWriter, { drawing: { cleared, added } }: SceneSource): void {
    if (cleared && this.drawing.length > 0) {
      writeDrawing(writer, true, []);
      this.drawing = new ByteWriter();
    }
    const start = writer.length;
    writeDrawing(writer, false, added);
    this.drawing.raw(writer.since(start));
  }
}

export function writeJsonSection(writer: ByteWriter, section: number, json: string): void {
  writer.byte(section);
  writer.text(json);
}

/** New world settings leave every patch black and unlabelled. */
export function readWorld(reader: ByteReader, scene: Scene): void {
  const { dimensions, patchSize, fontSize } = reader.json<WorldSettings>();
  const { patchColors, patchLabels } = createScene(dimensions);
  Object.assign(scene, { dimensions, patchSize, fontSize, patchColors, patchLabels });
  scene.revisions.world++;
  scene.revisions.patchColors++;
  scene.revisions.patchLabels++;
}
