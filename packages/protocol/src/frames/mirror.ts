import { createPlotState, type PlotState } from '../plot-state.ts';
import { createScene, type Scene, type ScenePerspective, type SceneRevisions } from '../scene.ts';
import type { Widget } from '../widgets.ts';
import { LINK_FORMAT, readAgents, TURTLE_FORMAT } from './agents.ts';
import { ByteReader } from './bytes.ts';
import { readDrawing } from './drawing.ts';
import { OverrideLayer } from './overrides.ts';
import {
  type InputProgress,
  initialWidgetState,
  type Panel,
  readOutput,
  readProgress,
  readTicks,
  readWidget,
} from './panel.ts';
import { readPatchColors, readPatchLabels } from './patches.ts';
import { readPlot } from './plots.ts';
import { readWorld, type SceneShapes } from './scene-encoder.ts';
import { Section } from './section.ts';

const ONE_PATCH = { minPxcor: 0, maxPxcor: 0, minPycor: 0, maxPycor: 0, wrapX: false, wrapY: false };

/** One screen's copy of a session, kept up to date by frames. */
export class Mirror {
  /** Always the same object, changed in place. */
  readonly scene: Scene = createScene(ONE_PATCH);
  /** One for each plot widget, by its index. Each is always the same object, changed in place. */
  readonly plots = new Map<number, PlotState>();
  panel: Panel;
  /** False before the first frame, and on a student's screen while view mirroring is off. */
  hasView = false;
  progress: InputProgress = { queued: 0, fetched: 0 };

  private readonly widgets: readonly Widget[];
  private readonly initialPanel: Panel;
  private readonly overrides = new OverrideLayer();
  private sharedPerspective: ScenePerspective = { mode: 'observe' };
  private ownPerspective: ScenePerspective | null = null;

  constructor(widgets: readonly Widget[]) {
    this.widgets = widgets;
    this.initialPanel = { widgets: widgets.map(initialWidgetState), ticks: null, output: '' };
    this.panel = this.initialPanel;
    this.reset();
  }

  /** Frames must come in order, starting with a keyframe. Throws on bytes that are no frame. */
  apply(frame: ArrayBuffer | Uint8Array): void {
    const reader = new ByteReader(frame instanceof Uint8Array ? frame : new Uint8Array(frame));
    const { scene } = this;
    this.overrides.lift();
    while (!reader.done) this.readSection(reader);
    this.overrides.layOn(scene);
    const perspective = this.ownPerspective ?? this.sharedPerspective;
    if (perspective !== scene.perspective) scene.revisions.perspective++;
    scene.perspective = perspective;
  }

  private readSection(reader: ByteReader): void {
    const { scene } = this;
    const section = reader.byte();
    switch (section) {
      case Section.reset:
        this.reset();
        break;
      case Section.world:
        readWorld(reader, scene);
        this.hasView = true;
        break;
      case Section.shapes:
        Object.assign(scene, reader.json<SceneShapes>());
        scene.revisions.world++;
        break;
      case Section.patchColors:
        readPatchColors(reader, scene.patchColors);
        scene.revisions.patchColors++;
        break;
      case Section.patchLabels:
        readPatchLabels(reader, scene.patchLabels);
        scene.revisions.patchLabels++;
        break;
      case Section.turtles:
        readAgents(reader, TURTLE_FORMAT, scene.turtles);
        scene.revisions.turtles++;
        break;
      case Section.links:
        readAgents(reader, LINK_FORMAT, scene.links);
        scene.revisions.links++;
        break;
      case Section.drawing:
        readDrawing(reader, scene);
        break;
      case Section.perspective:
        this.sharedPerspective = reader.json();
        break;
      case Section.ownPerspective:
        this.ownPerspective = reader.json();
        break;
      case Section.overrides:
        this.overrides.read(reader, scene);
        break;
      case Section.plot:
        readPlot(reader, this.plots);
        break;
      case Section.panel:
        this.panel = readWidget(reader, this.panel);
        break;
      case Section.ticks:
        this.panel = readTicks(reader, this.panel);
        break;
      case Section.output:
        this.panel = readOutput(reader, this.panel);
        break;
      case Section.progress:
        this.progress = readProgress(reader);
        break;
      default:
        throw new RangeError(`The frame has an unknown section, ${section}.`);
    }
  }

  private reset(): void {
    const { scene, widgets } = this;
    const { revisions } = scene;
    const view = widgets.find((widget) => widget.kind === 'view');
    const { minPxcor, maxPxcor, minPycor, maxPycor, wrapX, wrapY } = view ?? ONE_PATCH;
    const dimensions = { minPxcor, maxPxcor, minPycor, maxPycor, wrapX, wrapY };
    Object.assign(scene, createScene(dimensions, view?.patchSize, view?.fontSize), { revisions });
    for (const part of Object.keys(revisions) as (keyof SceneRevisions)[]) revisions[part]++;
    widgets.forEach((widget, index) => {
      if (widget.kind !== 'plot') return;
      const plot = this.plots.get(index);
      if (plot) Object.assign(plot, createPlotState(widget), { revision: plot.revision + 1 });
      else this.plots.set(index, createPlotState(widget));
    });
    this.panel = this.initialPanel;
    this.hasView = false;
    this.overrides.clear();
    this.sharedPerspective = scene.perspective;
    this.ownPerspective = null;
  }
}
