import type { DrawingOperation, Rgba, WorldDimensions } from '@hubbub/protocol';
import { cutTrail } from './cut-trail.ts';

const CHUNK_ENTRIES = 4096;
/** An entry is x0, y0, x1, y1 and the pen's width as floats, and then the colour. The width of an eraser is negative. */
const WORDS = 6;
const TRAIL_BYTES = WORDS * 4;
const STAMP_BYTES = 200;

interface Chunk {
  readonly floats: Float32Array;
  readonly colors: Uint32Array;
  /** The entries that are not trails, by their place in the chunk. */
  readonly others: Map<number, DrawingOperation>;
}

/** A list of drawing operations that grows at its end. Adding a trail allocates nothing for the garbage collector. */
export class DrawingLog {
  length = 0;
  private chunks: Chunk[] = [];
  private otherBytes = 0;

  /** Roughly how much memory the entries take. */
  get bytes(): number {
    return this.length * TRAIL_BYTES + this.otherBytes;
  }

  /** The trail may end beyond an edge. */
  addTrail(x0: number, y0: number, x1: number, y1: number, width: number, color: Rgba, erase: boolean): void {
    const { floats, colors } = this.lastChunk();
    const at = (this.length++ % CHUNK_ENTRIES) * WORDS;
    // No pen is thinner than a pixel.
    const pixels = width > 1 ? Math.min(width, 1e6) : 1;
    floats[at] = x0;
    floats[at + 1] = y0;
    floats[at + 2] = x1;
    floats[at + 3] = y1;
    floats[at + 4] = erase ? -pixels : pixels;
    colors[at + 5] = color;
  }

  add(operation: DrawingOperation): void {
    this.lastChunk().others.set(this.length++ % CHUNK_ENTRIES, operation);
    this.otherBytes += operation.kind === 'image' ? operation.url.length : STAMP_BYTES;
  }

  /** Keeps one chunk, since some models clear the drawing on every tick. */
  clear(): void {
    if (this.length === 0) return;
    this.chunks = this.chunks.slice(0, 1);
    this.chunks[0].others.clear();
    this.length = 0;
    this.otherBytes = 0;
  }

  /** The operations of the entries from `start` on. A trail that crosses an edge gives several. */
  *read(start: number, world: WorldDimensions): Generator<DrawingOperation> {
    for (let index = start; index < this.length; index++) {
      const { floats, colors, others } = this.chunks[Math.floor(index / CHUNK_ENTRIES)];
      const other = others.get(index % CHUNK_ENTRIES);
      if (other) {
        yield other;
        continue;
      }
      const at = (index % CHUNK_ENTRIES) * WORDS;
      const width = floats[at + 4];
      yield* cutTrail(
        {
          kind: 'line',
          x0: floats[at],
          y0: floats[at + 1],
          x1: floats[at + 2],
          y1: floats[at + 3],
          width: Math.abs(width),
          color: colors[at + 5],
          erase: width < 0,
        },
        world,
      );
    }
  }

  private lastChunk(): Chunk {
    const index = Math.floor(this.length / CHUNK_ENTRIES);
    if (index === this.chunks.length) {
      const floats = new Float32Array(CHUNK_ENTRIES * WORDS);
      this.chunks.push({ floats, colors: new Uint32Array(floats.buffer), others: new Map() });
    }
    return this.chunks[index];
  }
}
