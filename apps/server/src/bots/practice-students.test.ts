import { expect, test } from 'vitest';
import { eventually, statusOf, useSchool } from '../gateway/testing/school.ts';
import { activity } from '../session/testing/models.ts';
import { PracticeStudents } from './practice-students.ts';

const launch = useSchool();

test('practice students enter beside real ones, play, and exit', async () => {
  const { session, teacher, join, heard } = await launch(activity());
  await join('practice 2');
  const practice = new PracticeStudents(session.students);
  const names = () => statusOf(teacher).roster.map(({ name }) => name);

  expect(practice.add(2)).toEqual({ ok: true });
  await eventually(() => expect(names()).toEqual(['practice 2', 'Practice 1', 'Practice 3']));
  await eventually(async () => expect((await heard()).join('\n')).toMatch(/^Practice 3 /m));

  practice.removeAll();
  expect(practice.seats).toEqual([]);
  await eventually(() => expect(names()).toEqual(['practice 2']));
  expect((await heard()).slice(-2)).toEqual(['exit Practice 1', 'exit Practice 3']);
});
