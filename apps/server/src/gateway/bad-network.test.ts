import { setTimeout as sleep } from 'node:timers/promises';
import { expect, test } from 'vitest';
import { activity, CLIENT, GO } from '../session/testing/models.ts';
import { badNetwork, dice } from './testing/bad-network.ts';
import { eventually, screenOf, shown, tabOf, until, useSchool } from './testing/school.ts';

const launch = useSchool();
const NAMES = ['Ada', 'Bo', 'Chen', 'Dev'];
const FAULTS = ['drop', 'delay', 'repeat'];
const STEPS = 240;

/** Keeps every kind of frame section busy: turtles, patches, a shared plot, and each student's own monitor. */
const STIR = `to stir
  ask one-of patches [ set pcolor random 140 ]
  set-current-plot "Score" plot rounds
  ask turtles [ hubnet-send owner "Score" (word owner " " length heard) ]
end`;

function pictureOf(connection) {
  const { scene, plots } = screenOf(connection);
  return structuredClone({
    turtles: scene.turtles,
    patches: scene.patchColors,
    points: plots.get(CLIENT.scorePlot).pens[0].points,
    widgets: screenOf(connection).getSnapshot().widgets,
  });
}

test.each([1, 2, 3])(
  'each input arrives once and in order, and each screen ends right (seed %i)',
  async (seed) => {
    const { serverUrl, keep, join, teacher, heard, events, run, watch } = await launch(activity(STIR));
    const network = keep(await badNetwork(serverUrl, dice(seed + 100)));
    const roll = dice(seed);
    await teacher.press(GO);
    const students = [];
    for (const name of NAMES) {
      const options = {
        serverUrl: network.url,
        remember: tabOf(),
        transports: [name === 'Dev' ? 'polling' : 'websocket'],
      };
      students.push({ name, options, page: await join(name, options), sent: [] });
    }

    const broken = new Set();
    for (let step = 0; step < STEPS; step++) {
      const student = students[roll(students.length)];
      const [tag, value] = roll(2) === 0 ? ['up', false] : ['words', `word ${step}`];
      if (tag === 'up') student.page.press(CLIENT.up);
      else student.page.set(CLIENT.words, value);
      student.sent.push(`${student.name} ${tag} ${value}`);
      const fault = FAULTS[roll(20)];
      if (fault && network.break(fault)) broken.add(fault);
      if (roll(8) === 0) void teacher.command('stir');
      if (roll(60) === 0) {
        await until(() => student.page.pendingInputs === 0);
        student.page.close();
        student.page = await join(student.name, student.options);
      }
      await sleep(roll(20));
    }
    expect([...broken].sort()).toEqual(FAULTS.toSorted());
    await network.calm();
    await until(() => students.every(({ page }) => page.pendingInputs === 0));
    await teacher.press(GO);

    const fetched = await heard();
    const stored = (await events()).filter(({ type }) => type === 'input');
    // The last turtle marks the last frame.
    await run('stir create-turtles 1 display');
    expect(fetched.filter((line) => /^(enter|exit) /.test(line))).toEqual(NAMES.map((name) => `enter ${name}`));
    for (const [index, { name, page, sent }] of students.entries()) {
      expect(fetched.filter((line) => line.startsWith(name))).toEqual(sent);
      const own = stored.filter(({ student }) => student === name);
      expect(own.map(({ tag, data }) => `${name} ${tag} ${data.value}`)).toEqual(sent);

      const y = Number(await run(`print [ycor] of turtle ${index}`));
      await eventually(() => {
        expect(screenOf(page).scene.turtles.size).toBe(NAMES.length + 1);
        expect(shown(page, CLIENT.score)).toBe(`${name} ${fetched.length}`);
        expect(screenOf(page).scene.turtles.get(index).y).toBe(y);
      });
      // Taken first, since the keyframe that an onlooker asks for goes to the student too.
      const picture = pictureOf(page);
      const fresh = watch(index + 1);
      await until(() => screenOf(fresh)?.getSnapshot().hasView);
      expect(picture).toEqual(pictureOf(fresh));
    }
  },
  120_000,
);
