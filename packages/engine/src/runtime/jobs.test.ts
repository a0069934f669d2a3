import { describe, expect, test } from 'vitest';
import { button } from '../workspace/testing/bench.ts';
import { smallWorld } from '../workspace/testing/cases.ts';

function forever(code, agent, setup = 'crt 3 [ create-links-with other turtles ]') {
  const opened = smallWorld({ code: 'to halt stop end', widgets: [button(code, { agent, forever: true })] });
  opened.run(setup);
  return { ...opened, job: opened.workspace.startForever(0) };
}

describe.each([
  ['turtle', 'turtles', 'tv'],
  ['patch', 'patches', 'pv'],
  ['link', 'links', 'lv'],
])('a %s forever button', (agent, everyone, variable) => {
  test('runs once for each agent in each step', () => {
    const { job, text } = forever(`set ${variable} ${variable} + 1`, agent);
    expect([job.step(), job.step(), job.step()]).toEqual([true, true, true]);
    expect(text(`remove-duplicates [ ${variable} ] of ${everyone}`)).toBe('[3]');
  });

  test('comes up when every agent has stopped', () => {
    const { job, text } = forever(`if ${variable} = 2 [ stop ] set ${variable} ${variable} + 1`, agent);
    expect([job.step(), job.step(), job.step()]).toEqual([true, true, false]);
    expect(text(`remove-duplicates [ ${variable} ] of ${everyone}`)).toBe('[2]');
  });
});

test('a turtle that is born joins in, and one that dies drops out', () => {
  const { job, run, text } = forever('set tv tv + 1', 'turtle', 'crt 2');
  job.step();
  run('ask turtle 0 [ die ] crt 1');
  job.step();
  expect(text('map [ one -> [ tv ] of one ] sort turtles')).toBe('[2 1]');
});

test("an observer's button comes up when the procedure that it calls stops", () => {
  expect(forever('halt', 'observer').job.step()).toBe(false);
  expect(forever('ask turtles [ halt ]', 'observer').job.step()).toBe(true);
});

test('an error in an agent’s button names that agent', () => {
  const { job } = forever('set tv 1 / (who - 2)', 'turtle');
  expect(job.step).toThrow(expect.objectContaining({ message: 'Division by zero.', agent: 'turtle 2' }));
});

test('every keeps its own time for each agent, across steps', () => {
  const { job, host, text } = forever('every 1 [ set tv tv + 1 ]', 'turtle');
  for (const time of [0, 400, 999, 1000, 1500]) {
    host.time = time;
    job.step();
  }
  expect(text('[ tv ] of turtles')).toBe('[2 2 2]');
});
