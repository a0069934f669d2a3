import { type DrawingMark, excerpt, type Runtime, scenePerspective, toRgba, type Value } from '@hubbub/engine';
import {
  LINK_FORMAT,
  type SceneLabel,
  type SceneLink,
  type SceneSource,
  type SceneTurtle,
  TURTLE_FORMAT,
} from '@hubbub/protocol';

/** No screen could show more of a label than this, and a frame should not have to carry it. */
export const LABEL_LENGTH = 2000;

const labelText = (label: Value): string => (label === '' ? '' : excerpt(label, LABEL_LENGTH));

/** Shows the engine's world to a `SceneEncoder`, without making an object for each agent. */
export class WorldReader {
  private patchColors = new Uint32Array();
  private drawingMark: DrawingMark | undefined;

  constructor(private readonly rt: Runtime) {}

  read(): SceneSource {
    const { world, model, drawing } = this.rt;
    const { patches } = world.grid;
    if (this.patchColors.length !== patches.length) this.patchColors = new Uint32Array(patches.length);
    const { patchColors } = this;
    const patchLabels = new Map<number, SceneLabel>();
    for (let index = 0; index < patches.length; index++) {
      const { pcolor, plabel, plabelColor } = patches[index];
      patchColors[index] = toRgba(pcolor);
      if (plabel !== '') patchLabels.set(index, { label: labelText(plabel), labelColor: toRgba(plabelColor) });
    }
    const { reset, operations, mark } = drawing.since(this.drawingMark);
    this.drawingMark = mark;
    return {
      dimensions: world.topology.dimensions,
      patchSize: world.drawnPatchSize,
      fontSize: model.view.fontSize,
      patchColors,
      patchLabels,
      turtles: (visit) => this.visitTurtles(visit),
      links: (visit) => this.visitLinks(visit),
      drawing: { cleared: reset, added: operations },
      perspective: scenePerspective(world.perspective),
    };
  }

  private visitTurtles(visit: (turtle: SceneTurtle) => void): void {
    const shown: SceneTurtle & { who: number } = TURTLE_FORMAT.blank(0);
    for (const turtle of this.rt.world.turtles.living()) {
      shown.who = turtle.who;
      shown.layer = turtle.breed.rank;
      shown.x = turtle.xcor;
      shown.y = turtle.ycor;
      shown.heading = turtle.heading;
      shown.size = turtle.size;
      shown.color = toRgba(turtle.color);
      shown.shape = turtle.shape;
      shown.lineThickness = turtle.lineThickness;
      shown.hidden = turtle.hidden;
      shown.label = labelText(turtle.label);
      shown.labelColor = toRgba(turtle.labelColor);
      visit(shown);
    }
  }

  private visitLinks(visit: (link: SceneLink) => void): void {
    const shown: SceneLink & { id: number } = LINK_FORMAT.blank(0);
    for (const link of this.rt.world.links.living()) {
      shown.id = link.id;
      shown.layer = link.breed.rank;
      shown.end1 = link.end1.who;
      shown.end2 = link.end2.who;
      shown.directed = link.directed;
      shown.color = toRgba(link.color);
      shown.shape = link.shape;
      shown.thickness = link.thickness;
      shown.hidden = link.hidden;
      shown.label = labelText(link.label);
      shown.labelColor = toRgba(link.labelColor);
      visit(shown);
    }
  }
}
