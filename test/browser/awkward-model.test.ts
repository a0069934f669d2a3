import { expect, test } from 'vitest';
import { phone } from '../support/browser.ts';
import { command, everyWidgetWith, monitor, named, press, soon, useClassroom } from './classroom.ts';

// This model lets nobody in by itself, its ticks are a second apart, and some of its widgets have faulty code.
const room = useClassroom(
  everyWidgetWith([
    ['  hubnet-reset\n', ''],
    ['updateMode="0"', 'updateMode="1"'],
    ['frameRate="30"', 'frameRate="1"'],
    ['>fail</button>', '>flail</button>'],
    ['max="limit"', 'max="ceiling-height"'],
    ['>presses / 3<', '>pushes<'],
    ['<setup></setup>', '<setup>plot 1 / presses</setup>'],
  ]),
);

test('a student who comes before hubnet-reset is asked to wait, and is then let in without a touch', async () => {
  const { teacher } = room;
  const page = await room.join('Ada', phone);
  await page.getByText('The activity will appear here').waitFor();
  expect(await named(page, 'button', 'Wave').count()).toBe(0);
  await named(teacher, 'list', 'Students').getByText('waiting').waitFor();
  await teacher.getByText('Students are waiting for the model').waitFor();

  await command(teacher, 'hubnet-reset');
  await press(teacher, 'go');
  await monitor(page, 'Me').toBe('Ada');
  await teacher.getByText('Students are waiting for the model').waitFor({ state: 'detached' });
  await press(teacher, 'Halt');
});

test('the speed slider frees a running model from its frame rate, and outlasts a reload', async () => {
  const { teacher } = room;
  const speed = named(teacher, 'slider', 'Model speed');
  const ticks = () => soon(() => named(teacher, 'timer', 'days').textContent());
  expect(await speed.getAttribute('aria-valuetext')).toBe('normal speed');
  // At normal speed this would take over an hour.
  await command(teacher, 'reset-ticks repeat 5000 [ tick ]');
  await ticks().toMatch(/^\d\d?$/);
  await speed.press('End');
  await ticks().toBe('5000');
  await teacher.reload();
  expect(await speed.getAttribute('aria-valuetext')).toBe('100% faster');
});

test('each kind of widget shows what is wrong with its own code', async () => {
  const { teacher } = room;
  const marked = (name) => teacher.getByTitle(`Nothing named ${name} has been defined.`);
  await marked('FLAIL')
    .and(named(teacher, 'button', 'fail'))
    .waitFor();
  await named(marked('CEILING-HEIGHT'), 'slider', 'level').waitFor();
  await named(marked('PUSHES'), 'status', 'pushes').waitFor({ state: 'attached' });

  await command(teacher, 'setup-plots');
  await teacher.getByText('Division by zero.').waitFor();
  await command(teacher, 'set presses 1 clear-all-plots setup-plots');
  await teacher.getByText('Division by zero.').waitFor({ state: 'detached' });
  expect(await teacher.getByRole('alert').count()).toBe(0);
});
