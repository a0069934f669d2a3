import { expect, test } from 'vitest';
import { borrowStorage } from '../../apps/server/src/database/storage.ts';
import { events, seats } from '../../apps/server/src/record/schema.ts';
import { phone } from '../support/browser.ts';
import { BUSY_BEES } from '../support/hubbub.ts';
import { command, enterName, monitor, named, placeOf, press, roster, soon, useClassroom } from './classroom.ts';

const room = useClassroom(BUSY_BEES);

async function storedInputs(db) {
  const names = new Map((await db.select().from(seats)).map((seat) => [seat.number, seat.name]));
  const rows = await db.select().from(events).orderBy(events.position);
  return rows.filter((row) => row.type === 'input').map((row) => [names.get(row.seat), row.tag, row.data.value]);
}

test('a teacher and three students play Busy Bees, and the database has what each did', async () => {
  const { teacher, server } = room;
  await press(teacher, 'go');
  const ada = await room.join('Ada');
  const bo = await room.join('Bo', phone);
  const chen = await room.visit(new URL('/', server.joinUrl).href, phone);
  await chen.getByLabel('Class code').fill(server.code.toLowerCase());
  await enterName(chen, '陈静');
  await roster(teacher).toEqual(['Ada', 'Bo', '陈静']);
  await monitor(teacher, 'Bees').toBe('3');

  // One flower, two patches above the hive, so that the moves below have one outcome.
  await command(
    teacher,
    'ask flowers [ die ] create-flowers 1 [ setxy 0 2 set sips 3 ] ask bees [ setxy 0 1 ] print "ready"',
  );
  await teacher.getByText('ready', { exact: true }).waitFor();

  await press(ada, 'Up');
  await monitor(ada, 'Nectar').toBe('3');
  await monitor(bo, 'Nectar').toBe('0');
  await ada.keyboard.press('s');
  await monitor(ada, 'Your honey').toBe('3');
  await monitor(bo, 'Class honey').toBe('3');
  await monitor(teacher, 'Honey').toBe('3');

  const storage = await borrowStorage({ data: server.data });
  try {
    await named(bo, 'slider', 'Stride').fill('3');
    await named(bo, 'button', 'Left').tap();
    await soon(() => storedInputs(storage.db)).toHaveLength(4);
    await named(chen, 'combobox', 'Color').selectOption('violet');
    await chen.touchscreen.tap(...(await placeOf(chen, 5, -4, 8)));
    const tapped = [expect.closeTo(5, 0), expect.closeTo(-4, 0)];
    await soon(() => storedInputs(storage.db)).toEqual([
      ['Ada', 'Up', false],
      ['Ada', 'Down', false],
      ['Bo', 'Stride', 3],
      ['Bo', 'Left', false],
      ['陈静', 'Color', 'violet'],
      ['陈静', 'View', tapped],
      ['陈静', 'Mouse Up', tapped],
    ]);
  } finally {
    await storage.close();
  }

  await press(teacher, 'End class');
  await press(teacher, 'End the class');
  for (const page of [teacher, ada, bo, chen]) await named(page, 'heading', 'The class has ended').waitFor();
  const record = await teacher.request.get(
    new URL(await named(teacher, 'link', 'JSON Lines').getAttribute('href'), teacher.url()).href,
  );
  expect(await record.text()).toContain('"student":"陈静"');
}, 180_000);
