import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { createScene, rgbaFromArgb } from '../scene.ts';
import { ByteReader, ByteWriter } from './bytes.ts';
import { Mirror } from './mirror.ts';
import { OverrideEncoder } from './overrides.ts';
import { PlotEncoder, writePlot } from './plots.ts';
import { SceneEncoder } from './scene-encoder.ts';
import { Section } from './section.ts';

const seeded = { seed: 20_240_607, numRuns: 150 };
const shapes = { turtleShapes: [], linkShapes: [] };
const written = (write) => {
  const writer = new ByteWriter();
  write(writer);
  return writer.take();
};

// Values that the codec carries exactly, and few enough of each that frames often repeat them.
const color = fc.constantFrom(0x000000ff, 0xffffffff, 0xd73229ff, 0x80808000);
const label = fc.constantFrom('', 'a', '\uFEFF名前', '__proto__');
const position = fc.integer({ min: -3000, max: 3000 }).map((steps) => steps / 1024);
const size = fc.constantFrom(0, 1, 2.5);
const paint = { layer: fc.nat(2), color, label, labelColor: color, shape: label, hidden: fc.boolean() };
const turtle = fc.record({
  ...paint,
  who: fc.oneof(fc.nat(5), fc.constant(2 ** 40)),
  x: position,
  y: position,
  heading: fc.nat(719).map((halves) => halves / 2),
  size,
  lineThickness: size,
});
const link = fc.record({
  ...paint,
  id: fc.nat(4),
  end1: fc.nat(5),
  end2: fc.nat(5),
  directed: fc.boolean(),
  thickness: size,
});
const ink = { color, erase: fc.boolean() };
const operation = fc.oneof(
  fc.record({ ...ink, kind: fc.constant('line'), x0: position, y0: position, x1: position, y1: position, width: size }),
  fc.record({ ...ink, kind: fc.constant('turtle'), shape: label, x: position, y: position }),
);
const moment = fc.record({
  maxPxcor: fc.constantFrom(3, 3, 3, 5),
  colors: fc.array(color, { minLength: 18, maxLength: 18 }),
  labels: fc.array(fc.tuple(fc.nat(11), fc.record({ label: label.filter(Boolean), labelColor: color }))),
  turtles: fc.uniqueArray(turtle, { selector: ({ who }) => who }),
  links: fc.uniqueArray(link, { selector: ({ id }) => id }),
  drawing: fc.record({ cleared: fc.boolean(), added: fc.array(operation, { maxLength: 4 }) }),
  perspective: fc.constantFrom({ mode: 'observe' }, { mode: 'follow', target: { kind: 'turtle', id: 1 } }),
  overrides: fc.uniqueArray(
    fc.record({
      kind: fc.constantFrom('turtle', 'patch', 'link'),
      id: fc.nat(5),
      appearance: fc.record({ color, label }, { requiredKeys: [] }),
    }),
    { selector: ({ kind, id }) => kind + id },
  ),
});

const dimensionsOf = (maxPxcor) => ({ minPxcor: 0, maxPxcor, minPycor: 0, maxPycor: 2, wrapX: true, wrapY: false });

function sourceOf({ maxPxcor, colors, labels, turtles, links, drawing, perspective }) {
  return {
    dimensions: dimensionsOf(maxPxcor),
    patchSize: 10,
    fontSize: 12,
    patchColors: Uint32Array.from(colors.slice(0, (maxPxcor + 1) * 3)),
    patchLabels: new Map(labels),
    turtles: (visit) => turtles.forEach(visit),
    links: (visit) => links.forEach(visit),
    drawing,
    perspective,
  };
}

function sceneOf(state, drawing, overrides = []) {
  const scene = {
    ...createScene(dimensionsOf(state.maxPxcor)),
    ...sourceOf(state),
    turtles: new Map(state.turtles.map((one) => [one.who, { ...one }])),
    links: new Map(state.links.map((one) => [one.id, { ...one }])),
    drawing,
    revisions: expect.anything(),
  };
  for (const { kind, id, appearance } of overrides) {
    if (kind !== 'patch') {
      Object.assign(scene[`${kind}s`].get(id) ?? {}, appearance);
      continue;
    }
    scene.patchColors[id] = appearance.color ?? scene.patchColors[id];
    const shown = { label: '', labelColor: 0xffffffff, ...scene.patchLabels.get(id) };
    shown.label = appearance.label ?? shown.label;
    if (shown.label === '') scene.patchLabels.delete(id);
    else scene.patchLabels.set(id, shown);
  }
  return scene;
}

describe('scenes', () => {
  test('diffs, and a keyframe at any moment, give the same scene as the source', () => {
    const property = fc.property(fc.array(moment, { minLength: 1, maxLength: 6 }), (moments) => {
      const [scene, own] = [new SceneEncoder(shapes), new OverrideEncoder()];
      const [teacher, student, rejoiner] = [new Mirror([]), new Mirror([]), new Mirror([])];
      let drawing = [];
      for (const state of moments) {
        drawing = [...(state.drawing.cleared ? [] : drawing), ...state.drawing.added];
        const shared = written((writer) => scene.update(writer, sourceOf(state)));
        teacher.apply(shared);
        student.apply(Uint8Array.of(...shared, ...written((writer) => own.update(writer, state.overrides))));
        rejoiner.apply(
          written((writer) => {
            writer.byte(Section.reset);
            scene.keyframe(writer);
            own.keyframe(writer);
          }),
        );
        expect(teacher.scene).toEqual(sceneOf(state, drawing));
        expect(student.scene).toEqual(sceneOf(state, drawing, state.overrides));
        expect(rejoiner.scene).toEqual(sceneOf(state, drawing, state.overrides));
      }
    });
    fc.assert(property, seeded);
  });

  test('a scene that has not changed takes no bytes', () => {
    const property = fc.property(moment, (state) => {
      const encoder = new SceneEncoder(shapes);
      encoder.update(new ByteWriter(), sourceOf(state));
      const again = sourceOf({ ...state, drawing: { cleared: false, added: [] } });
      expect(written((writer) => encoder.update(writer, again))).toHaveLength(0);
    });
    fc.assert(property, seeded);
  });

  test('a turtle that creeps by less than a step does not drift', () => {
    const [state] = fc.sample(moment, seeded);
    const [walker] = fc.sample(turtle, seeded);
    const [encoder, mirror] = [new SceneEncoder(shapes), new Mirror([])];
    for (let step = 0; step <= 1000; step++) {
      const turtles = [{ ...walker, x: step * 0.0003 }];
      mirror.apply(written((writer) => encoder.update(writer, sourceOf({ ...state, turtles }))));
    }
    expect(mirror.scene.turtles.get(walker.who).x).toBeCloseTo(0.3, 3);
  });
});

test('plots follow appended points, resets and new pens, in the order plotted', () => {
  const number = fc.oneof(fc.integer({ min: -2, max: 2 }), fc.constantFrom(0.1, -1e300, 2 ** 31));
  const point = fc.tuple(number, number, fc.constantFrom(-16777216, -1), fc.nat(1));
  const pens = fc.array(fc.record({ reset: fc.boolean(), added: fc.array(point, { maxLength: 3 }) }), { maxLength: 3 });
  const axes = { xLabel: 'x', yLabel: 'y', xMin: 0, xMax: 1, yMin: 0, yMax: 1, legend: false };
  const widgets = [{ kind: 'plot', display: 'p', pens: [], ...axes }];
  const property = fc.property(fc.array(fc.tuple(pens, fc.nat(1)), { minLength: 1 }), (steps) => {
    const [encoder, mirror] = [new PlotEncoder(), new Mirror(widgets)];
    let arrays = [];
    for (const [changes, xMax] of steps) {
      arrays = changes.map(({ reset, added }, index) => {
        const points = (reset ? undefined : arrays[index]) ?? [];
        points.push(...added.flat());
        return points;
      });
      const source = { ...axes, xMax, pens: arrays.map((points, index) => ({ name: `pen ${index}`, points })) };
      mirror.apply(written((writer) => writePlot(writer, 0, encoder.update(source))));
      const late = new Mirror(widgets);
      late.apply(written((writer) => writePlot(writer, 0, encoder.keyframe())));
      for (const { plots } of [mirror, late]) {
        expect(plots.get(0).xMax).toBe(xMax);
        const flat = plots.get(0).pens.map((pen) => pen.points.flatMap((p) => [p.x, p.y, p.color, Number(p.down)]));
        expect(flat).toEqual(arrays.map((points) => points.map((n, at) => (at % 4 === 2 ? rgbaFromArgb(n) : n))));
      }
      expect(encoder.update(source)).toBeUndefined();
    }
  });
  fc.assert(property, seeded);
});

test('numbers and text come back as they were written', () => {
  const whole = fc.integer({ min: -(2 ** 51), max: 2 ** 51 });
  const property = fc.property(fc.maxSafeNat(), whole, fc.string({ unit: 'binary' }), (unsigned, signed, text) => {
    const writer = new ByteWriter();
    writer.uint(unsigned);
    writer.int(signed);
    writer.text(text);
    const reader = new ByteReader(writer.take());
    expect([reader.uint(), reader.int(), reader.text(), reader.done]).toEqual([unsigned, signed, text, true]);
  });
  fc.assert(property, seeded);
});

test('a frame that is cut short, or has an unknown section, is refused', () => {
  expect(() => new Mirror([]).apply(Uint8Array.of(Section.ticks, 1, 2))).toThrow('cut short');
  expect(() => new Mirror([]).apply(Uint8Array.of(200))).toThrow('unknown section');
});
