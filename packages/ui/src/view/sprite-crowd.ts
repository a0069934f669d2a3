import {
  type Camera,
  eachLabelCopy,
  labelStyle,
  type Rgba,
  type Scene,
  type SceneTurtle,
  shapeReach,
  turtleShapeFinder,
  visibleTurtles,
} from '@hubbub/protocol';
import { type IParticle, ParticleContainer, type Texture } from 'pixi.js';
import { Atlas } from './atlas.ts';
import { Memo } from './memo.ts';
import { LABEL_MARGIN, SpriteCache } from './sprite-cache.ts';
import { type Figure, figureOf } from './turtle-figure.ts';

const SMALLEST_ATLAS = 256;
const LARGEST_ATLAS = 2048;
/** An atlas that fills again within this many frames is too small, and one that overflowed rests for as many. */
const PATIENCE = 30;

/** A particle's colour is 0xAABBGGRR. */
const particleColor = (color: Rgba): number =>
  (color << 24) | ((color & 0xff00) << 8) | ((color >>> 8) & 0xff00) | (color >>> 24);

/** Many turtles and their labels as tinted sprites, in order and in one WebGL call. */
export class SpriteCrowd {
  private readonly atlas = new Atlas();
  private cache = new SpriteCache(this.atlas);
  private readonly basis = new Memo();
  private readonly pool: IParticle[] = [];
  private count = 0;
  private frame = 0;
  private lastReset = -PATIENCE;
  private restingUntil = 0;
  readonly display = new ParticleContainer({
    texture: this.atlas.sheet.texture,
    dynamicProperties: { vertex: true, position: true, rotation: true, uvs: true, color: true },
  });

  /** Reports false when the turtles' pictures do not fit in the atlas. They must then be painted instead. */
  update(scene: Scene, camera: Camera): boolean {
    if (++this.frame < this.restingUntil) return false;
    if (this.basis.changed(scene.turtleShapes, scene.fontSize, camera.unit)) this.reset(this.atlas.side);
    const turtles = visibleTurtles(scene);
    while (!this.arrange(scene, camera, turtles)) {
      if (this.lastReset === this.frame && this.atlas.side === LARGEST_ATLAS) {
        this.restingUntil = this.frame + PATIENCE;
        return false;
      }
      this.reset(this.atlas.side * (this.frame - this.lastReset < PATIENCE ? 2 : 1));
    }
    this.atlas.publish();
    if (this.display.particleChildren.length !== this.count) {
      this.display.particleChildren = this.pool.slice(0, this.count);
      this.display.update();
    }
    return true;
  }

  private reset(side: number): void {
    this.atlas.reset(Math.min(Math.max(side, SMALLEST_ATLAS), LARGEST_ATLAS));
    this.cache = new SpriteCache(this.atlas);
    this.lastReset = this.frame;
  }

  /** Reports false as soon as the atlas is full. */
  private arrange(scene: Scene, camera: Camera, turtles: readonly SceneTurtle[]): boolean {
    const shapeNamed = turtleShapeFinder(scene.turtleShapes);
    const style = labelStyle(camera, scene.fontSize);
    this.count = 0;
    for (const turtle of turtles) {
      if (!this.addShape(camera, turtle, figureOf(camera, turtle, shapeNamed))) return false;
      if (turtle.label === '') continue;
      const label = this.cache.label(turtle.label, style);
      if (!label) return false;
      const { texture, box } = label;
      eachLabelCopy(camera, style, box, turtle.x + turtle.size / 2, turtle.y - turtle.size / 2, (left, top) => {
        const x = left - LABEL_MARGIN + texture.width / 2;
        this.add(texture, x, top - LABEL_MARGIN + texture.height / 2, 1, 0, turtle.labelColor);
      });
    }
    return true;
  }

  private addShape(camera: Camera, turtle: SceneTurtle, { shape, size, lineWidth, heading }: Figure): boolean {
    if (size <= 0) return true;
    const sprite = this.cache.shape(shape, size, lineWidth);
    if (!sprite) return false;
    const reach = shapeReach(shape, size, lineWidth);
    const scale = size / sprite.size;
    const rotation = (heading * Math.PI) / 180;
    camera.eachCopy(camera.x(turtle.x), camera.y(turtle.y), reach, reach, (x, y) => {
      if (sprite.tinted) this.add(sprite.tinted, x, y, scale, rotation, turtle.color);
      if (sprite.fixed) this.add(sprite.fixed, x, y, scale, rotation, turtle.color | 0xffffff00);
    });
    return true;
  }

  private add(texture: Texture, x: number, y: number, scale: number, rotation: number, color: Rgba): void {
    if (this.count === this.pool.length) {
      this.pool.push({ texture, x, y, scaleX: scale, scaleY: scale, anchorX: 0.5, anchorY: 0.5, rotation, color: 0 });
    }
    const particle = this.pool[this.count++];
    particle.texture = texture;
    particle.x = x;
    particle.y = y;
    particle.scaleX = particle.scaleY = scale;
    particle.rotation = rotation;
    particle.color = particleColor(color);
  }

  destroy(): void {
    this.atlas.sheet.destroy();
  }
}
