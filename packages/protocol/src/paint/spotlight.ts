import type { Scene } from '../scene.ts';
import type { Camera } from './camera.ts';
import type { Canvas2D } from './canvas.ts';
import { locate, type Point } from './geometry.ts';

const SHADE = '#00003264';
/** The halo from the inside out. Widths are in the author's pixels. */
const RINGS = [
  { color: '#c8ffff64', width: 2 },
  { color: '#c8ffff32', width: 2 },
  { color: SHADE, width: 1 },
];
const HALO_WIDTH = 5;

/** Rings the perspective's target. Watching also shades all the rest. */
export function paintSpotlight(context: Canvas2D, camera: Camera, scene: Scene): void {
  const { perspective } = scene;
  const target = perspective.mode === 'observe' ? undefined : locate(scene, perspective.target);
  if (!target) return;
  const { width, height, unit } = camera;
  const smallest = Math.max(width, height) / 20;
  const diameter = target.diameter * camera.scale;
  const radius = (diameter < smallest ? diameter + smallest - target.diameter * unit : diameter) / 2;
  const reach = Math.max(0, radius) + HALO_WIDTH * unit;
  const centers: Point[] = [];
  camera.eachCopy(camera.x(target.x), camera.y(target.y), reach, reach, (x, y) => centers.push({ x, y }));

  if (perspective.mode === 'watch') {
    context.save();
    for (const { x, y } of centers) {
      context.beginPath();
      context.rect(0, 0, width, height);
      context.moveTo(x + reach, y);
      context.arc(x, y, reach, 0, 2 * Math.PI);
      context.clip('evenodd');
    }
    context.fillStyle = SHADE;
    context.fillRect(0, 0, width, height);
    context.restore();
  }
  for (const { x, y } of centers) {
    let inner = Math.max(0, radius);
    for (const ring of RINGS) {
      context.strokeStyle = ring.color;
      context.lineWidth = ring.width * unit;
      context.beginPath();
      context.arc(x, y, inner + (ring.width * unit) / 2, 0, 2 * Math.PI);
      context.closePath();
      context.stroke();
      inner += ring.width * unit;
    }
  }
}
