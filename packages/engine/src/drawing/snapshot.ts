import { createScene, type Scene, type SceneAgent, type SceneLabel, type ScenePerspective } from '@hubbub/protocol';
import { toRgba } from '../color/color.ts';
import type { Runtime } from '../runtime/runtime.ts';
import { dump } from '../values/dump.ts';
import type { Color, Value } from '../values/value.ts';
import type { Agent } from '../world/agent.ts';
import type { Perspective } from '../world/world.ts';

const labelOf = (label: Value, color: Color): SceneLabel => ({ label: dump(label), labelColor: toRgba(color) });

export function sceneAgent(agent: Agent): SceneAgent {
  const id = agent.kind === 'turtle' ? agent.who : agent.kind === 'patch' ? agent.index : agent.id;
  return { kind: agent.kind, id };
}

export function scenePerspective(perspective: Perspective | null): ScenePerspective {
  if (!perspective) return { mode: 'observe' };
  return { mode: perspective.mode, target: sceneAgent(perspective.subject) };
}

/** The teacher's view as it is now, for painting once. */
export function snapshotScene({ world, model, drawing }: Runtime): Scene {
  const scene = createScene(world.topology.dimensions, world.drawnPatchSize, model.view.fontSize);
  scene.turtleShapes = model.turtleShapes;
  scene.linkShapes = model.linkShapes;
  scene.drawing = drawing.snapshot();
  scene.perspective = scenePerspective(world.perspective);
  for (const { index, pcolor, plabel, plabelColor } of world.grid.patches) {
    scene.patchColors[index] = toRgba(pcolor);
    if (plabel !== '') scene.patchLabels.set(index, labelOf(plabel, plabelColor));
  }
  for (const turtle of world.turtles.living()) {
    const { who, xcor: x, ycor: y, heading, size, shape, lineThickness, hidden } = turtle;
    const look = { layer: turtle.breed.rank, color: toRgba(turtle.color), ...labelOf(turtle.label, turtle.labelColor) };
    scene.turtles.set(who, { who, x, y, heading, size, shape, lineThickness, hidden, ...look });
  }
  for (const link of world.links.living()) {
    const { id, directed, shape, thickness, hidden } = link;
    const look = { layer: link.breed.rank, color: toRgba(link.color), ...labelOf(link.label, link.labelColor) };
    scene.links.set(id, { id, end1: link.end1.who, end2: link.end2.who, directed, shape, thickness, hidden, ...look });
  }
  return scene;
}
