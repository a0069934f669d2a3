import { type DrawingOperation, naturalSize, type Stage, type WorldDimensions } from '@hubbub/protocol';
import { toRgba } from '../color/color.ts';
import type { Answer } from '../files/file-system.ts';
import type { Runtime } from '../runtime/runtime.ts';
import type { Link } from '../world/link.ts';
import type { Turtle } from '../world/turtle.ts';
import type { Size } from './images.ts';
import { DrawingLog } from './log.ts';

/** While nobody reads the drawing, painting it is put off until it takes this much memory: 11 million trails. */
const UNWATCHED_BYTES = 256 * 2 ** 20;
/** A drawing that is shown is flattened in small steps, so that no step holds up the class. */
const WATCHED_BYTES = 4 * 2 ** 20;
/** A reader is never given many more operations than this, since every screen keeps them all. */
const WATCHED_OPERATIONS = 50_000;
/** A view up to this size is flattened at double its size, to stay sharp on dense screens. */
const DENSE_PIXELS = 1_000_000;
/** Every screen downloads the flattened picture, so a busy one gives up that sharpness. */
const DENSE_BYTES = 2 ** 20;

/** How far a reader has got. */
export interface DrawingMark {
  readonly epoch: number;
  readonly length: number;
}

export interface DrawingChanges {
  /** The operations are the whole drawing, and replace what the reader had. */
  readonly reset: boolean;
  readonly operations: DrawingOperation[];
  readonly mark: DrawingMark;
}

/** The drawing layer, kept as the operations that made it. When they grow too many, one picture replaces them. */
export class Drawing {
  private readonly log = new DrawingLog();
  /** Changes whenever operations are taken away. */
  private epoch = 0;
  private bounds: WorldDimensions;
  private allowance = UNWATCHED_BYTES;
  /** The size of the picture that the last flattening left. */
  private flattenedBytes = 0;
  /** False once a flattening has been done at the view's own size. */
  private dense = true;

  constructor(private readonly rt: Runtime) {
    this.bounds = rt.model.view;
  }

  get isBlank(): boolean {
    return this.log.length === 0;
  }

  trail(turtle: Turtle, x0: number, y0: number, x1: number, y1: number): void {
    const erase = turtle.penMode === 'erase';
    this.log.addTrail(x0, y0, x1, y1, turtle.penSize, toRgba(turtle.color), erase);
    this.keepBounded();
  }

  stamp(agent: Turtle | Link, erase: boolean): void {
    const ink = { shape: agent.shape, color: toRgba(agent.color), erase };
    if (agent.kind === 'turtle') {
      const { xcor: x, ycor: y, heading, size, lineThickness } = agent;
      this.log.add({ kind: 'turtle', x, y, heading, size, lineThickness, ...ink });
    } else if (!agent.hidden) {
      const { end1, end2, thickness, directed } = agent;
      const { topology } = this.rt.world;
      const [x0, y0] = [end1.xcor, end1.ycor];
      const [x1, y1] = [topology.nearestX(x0, end2.xcor), topology.nearestY(y0, end2.ycor)];
      this.log.add({ kind: 'link', x0, y0, x1, y1, thickness, directed, endSize: end2.size, ...ink });
    }
    this.keepBounded();
  }

  /** Draws a picture file, given in base64, as large as fits and in the middle of the world. */
  addPicture(file: string): Answer<unknown> {
    const picture = this.rt.host.images.load(file, naturalSize(this.stage));
    if (picture.ok) {
      this.place(picture.value.url, picture.value);
      this.keepBounded();
    }
    return picture;
  }

  clear(): void {
    if (this.isBlank) return;
    this.log.clear();
    this.flattenedBytes = 0;
    this.dense = true;
    this.epoch++;
  }

  /** A new patch size keeps the drawing. A world with other edges starts blank. */
  resized(): void {
    const { dimensions } = this.rt.world.topology;
    const edges = ['minPxcor', 'maxPxcor', 'minPycor', 'maxPycor'] as const;
    if (edges.some((edge) => dimensions[edge] !== this.bounds[edge])) this.clear();
    this.bounds = dimensions;
  }

  /** What has changed since an earlier call's mark, or the whole drawing if there is none. */
  since(mark?: DrawingMark): DrawingChanges {
    this.allowance = WATCHED_BYTES;
    if (this.log.length > WATCHED_OPERATIONS) this.flatten();
    const reset = mark?.epoch !== this.epoch;
    const operations = [...this.operations(reset ? 0 : mark.length)];
    return { reset, operations, mark: { epoch: this.epoch, length: this.log.length } };
  }

  /** A PNG file, in base64, with `scale` pixels for each pixel of the view. */
  paint(scale = 1): Answer<string> {
    return this.rt.host.images.paintLayer({ ...this.stage, operations: this.operations(0) }, scale);
  }

  /** The whole drawing in few operations, for painting once. */
  snapshot(): DrawingOperation[] {
    if (this.log.length > WATCHED_OPERATIONS) this.flatten();
    return [...this.operations(0)];
  }

  private operations(start: number): Iterable<DrawingOperation> {
    return this.log.read(start, this.rt.world.topology.dimensions);
  }

  private get stage(): Stage {
    const { world, model } = this.rt;
    const { turtleShapes, linkShapes } = model;
    return { dimensions: world.topology.dimensions, patchSize: world.drawnPatchSize, turtleShapes, linkShapes };
  }

  private place(url: string, size: Size): void {
    const { topology } = this.rt.world;
    const scale = Math.min(topology.width / size.width, topology.height / size.height);
    const [width, height] = [size.width * scale, size.height * scale];
    const [left, top] = [topology.left + (topology.width - width) / 2, topology.top - (topology.height - height) / 2];
    this.log.add({ kind: 'image', url, left, top, width, height });
  }

  private keepBounded(): void {
    if (this.log.bytes - this.flattenedBytes > this.allowance) this.flatten();
  }

  /** A host that cannot paint loses the old drawing, which no model can read, so that the run goes on. */
  private flatten(): void {
    const { width, height } = naturalSize(this.stage);
    let dense = this.dense && width * height <= DENSE_PIXELS;
    this.replaceWithPicture(dense ? 2 : 1);
    if (dense && this.log.bytes > DENSE_BYTES) {
      dense = false;
      this.replaceWithPicture(1);
    }
    this.dense = dense;
    this.flattenedBytes = this.log.bytes;
  }

  private replaceWithPicture(scale: number): void {
    const picture = this.paint(scale);
    this.clear();
    if (picture.ok) this.place(`data:image/png;base64,${picture.value}`, this.rt.world.topology);
  }
}
