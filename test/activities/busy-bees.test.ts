import { fileURLToPath } from 'node:url';
import { expect, test } from 'vitest';
import { openModel } from '../../apps/server/src/controlling/open-model.ts';

const PATH = fileURLToPath(new URL('../../activities/Busy Bees.nlogox', import.meta.url));

async function startClass(...names) {
  const model = await openModel(PATH, { seed: 1, clock: 'manual' });
  model.command('startup');
  for (const name of names) model.join(name);
  const play = (steps = 1) => model.command(`repeat ${steps} [ go wait 0.11 ]`);
  const bee = (name, reporter) => model.report(`first [ ${reporter} ] of bees with [ student = "${name}" ]`);
  const flyTo = (name, point) => {
    model.send(name, 'View', point);
    model.send(name, 'Mouse Up', point);
    play(50);
  };
  play();
  return { model, play, bee, flyTo };
}

test("arrows, the slider and the chooser act on the sender's bee alone, inside the meadow", async () => {
  const { model, play, bee, flyTo } = await startClass('Ada', '李');
  expect(model.warnings).toEqual([]);
  const other = bee('李', '(list xcor ycor color)');
  flyTo('Ada', [0.3, 0.2]);
  model.send('Ada', 'Up', false);
  model.send('Ada', 'Stride', 3);
  for (let press = 0; press < 4; press++) model.send('Ada', 'Left', false);
  model.send('Ada', 'Color', 'white');
  play();
  expect(bee('Ada', '(list xcor ycor color)')).toEqual([-8, 1, 9.9]);
  expect(bee('李', '(list xcor ycor color)')).toEqual(other);
});

test('nectar that reaches the hive is honey for the class, as a late joiner sees too', async () => {
  const { model, play, flyTo } = await startClass('Ada', 'Ben');
  model.command('set refill-rate 0 set bee-load 5');
  for (const point of model.report('[ list xcor ycor ] of n-of 2 flowers')) flyTo('Ada', point);
  expect(model.screen('Ada').sent).toMatchObject({
    Nectar: '5',
    'What to do': '"You are full! Fly home to the hive."',
  });
  expect(model.report('sum [ sips ] of flowers')).toBe(24 * 3 - 5);

  flyTo('Ada', [0, 0]);
  model.leave('Ben');
  model.join('Cy');
  play();
  expect(model.screen('Ada').sent).toMatchObject({ Nectar: '0', 'Your honey': '5', 'Class honey': '5' });
  expect(model.screen('Cy').sent).toMatchObject({ 'Your honey': '0', 'Class honey': '5' });
  expect(model.report('sort [ student ] of bees')).toEqual(['Ada', 'Cy']);

  model.command('setup');
  expect(model.report('(list honey count bees count flowers count hives)')).toEqual([0, 2, 24, 1]);
  expect(model.screen('Ada').sent).toMatchObject({ 'Your honey': '0', 'Class honey': '0' });
});

test('a student who leaves and returns between two steps has one bee', async () => {
  const { model, play } = await startClass('Ada');
  model.send('Ada', 'Up', false);
  model.leave('Ada');
  model.join('Ada');
  play(2);
  expect(model.report('[ student ] of bees')).toEqual(['Ada']);
});
