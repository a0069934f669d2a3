import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { eventually, screenOf, shown, statusOf, until, useSchool } from '../../gateway/testing/school.ts';
import { activity, button, forever, GO, modelOf, monitor, output, slider } from '../testing/models.ts';

const launch = useSchool();
const ticksOf = (teacher) => screenOf(teacher).getSnapshot().ticks;
const turtlesOf = (teacher) => screenOf(teacher).scene.turtles.size;
const dialogOf = (teacher, kind) => until(() => statusOf(teacher).dialog?.kind === kind && statusOf(teacher).dialog);

describe('buttons and widgets', () => {
  test('forever buttons take turns, and come up when they stop or are pressed again', async () => {
    const code = `globals [turns] to startup set turns "" end
      to a if turns != "" [ set turns word turns "a" ] end
      to b set turns word turns "b" if length turns > 6 [ stop ] end`;
    const widgets = [forever('a'), forever('b if length turns > 6 [ stop ]')];
    const { teacher, run } = await launch(modelOf(code, { widgets }));
    await teacher.press(0);
    await teacher.press(1);
    await until(() => shown(teacher, 1) === false);
    expect(shown(teacher, 0)).toBe(true);
    await teacher.press(0);
    expect(shown(teacher, 0)).toBe(false);
    expect(await run('print turns')).toMatch(/^bababab/);
  });

  test('sliders, their bounds, monitors and the output area follow the model, on a page opened later too', async () => {
    const widgets = [
      slider('n', 0, 'count turtles + 1', 1),
      monitor('third', 'n / 3'),
      button('crt 9 output-print n'),
      output(),
    ];
    const { teacher, openCenter } = await launch(modelOf('', { widgets }));
    await teacher.press(2);
    expect(await teacher.set(0, 2)).toEqual({ ok: true });
    expect(await teacher.set(0, 'two')).toMatchObject({ reason: 'bad-input' });
    expect(await teacher.request({ type: 'set', widget: 99, value: 1 })).toMatchObject({ reason: 'bad-input' });
    expect(await teacher.request({ type: 'button', widget: 0, down: true })).toMatchObject({ reason: 'bad-input' });
    for (const page of [teacher, openCenter()]) {
      await eventually(() => {
        const { widgets: states, output: text } = screenOf(page).getSnapshot();
        expect(states.slice(0, 2)).toEqual([{ value: 2, bounds: { min: 0, max: 10, step: 0.1 } }, { value: '0.67' }]);
        expect(text).toBe('1\n');
      });
    }
  });

  test('a slider moves while a long job runs', async () => {
    const { teacher, run } = await launch(modelOf('', { widgets: [slider('n', 0, 5, 0)] }));
    await teacher.command('crt 1 display while [n = 0] []');
    await until(() => turtlesOf(teacher) === 1);
    await teacher.set(0, 3);
    expect(await run('print n')).toBe('3');
  });

  test('monitors follow a long job', async () => {
    const { teacher } = await launch(modelOf('', { widgets: [monitor('now', 'ticks')] }));
    await teacher.command('reset-ticks loop [ tick ]');
    await until(() => Number(shown(teacher, 0)) > 5);
    expect(ticksOf(teacher)).toBeGreaterThan(5);
  });

  test('a tap that is over before the model looks is still seen', async () => {
    const widgets = [forever('if mouse-down? [ crt 1 [ setxy mouse-xcor mouse-ycor ] ] display')];
    const { teacher } = await launch(modelOf('', { widgets }));
    await teacher.press(0);
    teacher.mouse({ x: 1.5, y: -2, down: true, inside: true });
    teacher.mouse({ x: 1.5, y: -2, down: false, inside: false });
    await eventually(() => expect(screenOf(teacher).scene.turtles.get(0)).toMatchObject({ x: 1.5, y: -2 }));
  });
});

describe('errors and Halt', () => {
  test('a runtime error stops its own button, names its line, and leaves the class connected', async () => {
    const base = activity('to slip\n  print 1 / (ticks * 0)\nend');
    const model = { ...base, widgets: [...base.widgets, forever('slip')] };
    const { teacher, join } = await launch(model);
    const student = await join('Ada');
    await teacher.press(GO);
    await teacher.press(base.widgets.length);
    const fault = await until(() => statusOf(teacher).fault);
    const line = model.code.split('\n').length - 1;
    expect(fault).toMatchObject({
      message: 'Division by zero.',
      source: 'slip',
      line,
      lineText: '  print 1 / (ticks * 0)',
    });
    await until(() => shown(teacher, base.widgets.length) === false);
    const ticks = ticksOf(teacher);
    await until(() => ticksOf(teacher) > ticks + 2);
    expect(student.getSnapshot().phase).toBe('playing');
  });

  test('the Command Center shows an entry, its output and its error', async () => {
    const { teacher } = await launch(modelOf(''));
    await teacher.command('print 1 + 1');
    await teacher.command('nonsense', 'turtle');
    await eventually(() =>
      expect(teacher.getSnapshot().session.console).toEqual([
        { kind: 'command', text: 'observer> print 1 + 1' },
        { kind: 'output', text: '2\n' },
        { kind: 'command', text: 'turtles> nonsense' },
        { kind: 'error', text: expect.stringContaining('Nothing named NONSENSE has been defined.') },
      ]),
    );
  });

  test('the Command Center shows the value of an entry that starts with a reporter', async () => {
    const { teacher } = await launch(modelOf('to-report answer report 42 end'));
    const entries = ['crt 1', 'count turtles', '(1 + 2) * 3', '"a"', '[ who ] of turtles', 'answer', 'print 1 2'];
    for (const entry of entries) await teacher.command(entry);
    await teacher.command('who', 'turtle');
    await eventually(() =>
      expect(teacher.getSnapshot().session.console.map(({ text }) => text.trim())).toEqual([
        'observer> crt 1',
        ...['observer> show count turtles', 'observer: 1'],
        ...['observer> show (1 + 2) * 3', 'observer: 9'],
        ...['observer> show "a"', 'observer: "a"'],
        ...['observer> show [ who ] of turtles', 'observer: [0]'],
        ...['observer> show answer', 'observer: 42'],
        ...['observer> print 1 2', 'Expected command.'],
        ...['turtles> show who', '(turtle 0): 0'],
      ]),
    );
  });

  test.each([
    'loop []',
    'loop [ carefully [ loop [] ] [] ]',
    'loop [ print "flood" ]',
    'wait 1000',
    'user-message "Stuck"',
    'while [not hubnet-message-waiting?] []',
  ])('Halt stops %s, and lifts the forever buttons', async (code) => {
    const { teacher, run } = await launch(activity());
    await teacher.press(GO);
    await teacher.command(`crt 1 display ${code} crt 1`);
    await until(() => turtlesOf(teacher) === 1);
    await teacher.halt();
    expect(await run('print count turtles')).toMatch(/1$/);
    expect([shown(teacher, GO), statusOf(teacher).dialog]).toEqual([false, null]);
  });

  test('Halt stops a monitor that never ends, which then lets the teacher work', async () => {
    const code = 'globals [stuck] to-report spin wait 0.2 crt 1 display while [stuck = 0] [] report 1 end';
    const { teacher, run } = await launch(modelOf(code, { widgets: [monitor('m', 'spin')] }));
    await until(() => turtlesOf(teacher) > 0);
    await teacher.halt();
    expect(await run('set stuck 1 print "free"')).toBe('free');
    await until(() => shown(teacher, 0) === '1');
  });

  test('a model that exhausts its heap comes back halted, and the teacher is told why', async () => {
    const other = await launch(modelOf(''));
    const { teacher, errors, run } = await launch(modelOf(''), { heapMegabytes: 64 });
    await teacher.command('let all [] loop [ set all lput (n-values 10000 [ i -> i + 0.5 ]) all ]');
    expect((await until(() => statusOf(teacher).fault)).message).toContain('memory');
    expect(await run('print 2')).toBe('2');
    expect(errors.splice(0)).toHaveLength(1);
    expect(await other.run('print 1')).toBe('1');
  });

  test('a model that does not compile is not launched', async () => {
    await expect(launch(modelOf('to go nonsense end'))).rejects.toThrow('Nothing named NONSENSE');
  });

  test.runIf(process.platform === 'linux')("a session's process has none of the server's settings", async () => {
    process.env.HUBBUB_TEST_SETTING = 'for the server only';
    const { session } = await launch(modelOf(''));
    expect(readFileSync(`/proc/${session.pid}/environ`, 'utf8')).not.toContain('for the server only');
  });
});

describe('dialogs and files', () => {
  test('each dialog waits for a fitting answer', async () => {
    const { teacher, run } = await launch(modelOf(''));
    const printed = run('print (list user-yes-or-no? "Sure?" user-one-of "Which?" [1 "b"] user-input "Name?")');
    await teacher.answer((await dialogOf(teacher, 'yes-or-no')).id, false);
    const choice = await dialogOf(teacher, 'one-of');
    expect(choice).toMatchObject({ message: 'Which?', choices: ['1', 'b'] });
    expect(await teacher.answer(choice.id, 2)).toMatchObject({ ok: false });
    expect(await teacher.answer(choice.id - 1, 0)).toMatchObject({ ok: false });
    await teacher.answer(choice.id, 1);
    await teacher.answer((await dialogOf(teacher, 'input')).id, 'Ada');
    expect(await printed).toBe('[false b Ada]');
  });

  test('a file dialog is answered by an upload, and what the model writes can be downloaded', async () => {
    const { teacher, run } = await launch(modelOf(''));
    const printed = run(
      'file-open user-file print length file-read-line file-open "out.txt" file-type "done" file-close-all',
    );
    const file = new File(['x'.repeat(500_000)], 'données.txt');
    expect(await teacher.answerWithFile((await dialogOf(teacher, 'file')).id, file)).toEqual({ ok: true });
    expect(await printed).toBe('500000');
    expect((await teacher.files()).files).toEqual([
      { name: 'données.txt', bytes: 500_000 },
      { name: 'out.txt', bytes: 4 },
    ]);
    expect(await (await teacher.download('out.txt')).file.text()).toBe('done');
    expect(await teacher.download('../../hubbub.json')).toMatchObject({ ok: false });
    expect(await teacher.upload(new File(['x'], '../stray.txt'))).toMatchObject({ ok: false });
  });
});

describe('the view', () => {
  const widgets = [forever('crt 1'), monitor('count', 'count turtles')];

  test('on ticks it waits for a tick or for the button to come up, and continuously it does not', async () => {
    const { teacher } = await launch(modelOf('', { widgets }));
    await teacher.press(0);
    await until(() => Number(shown(teacher, 1)) > 3);
    expect(turtlesOf(teacher)).toBe(0);
    await teacher.press(0);
    const count = await until(() => turtlesOf(teacher));
    await teacher.configure({ updateMode: 'continuous' });
    await teacher.press(0);
    await until(() => turtlesOf(teacher) > count + 3);
  });

  test('no-display freezes it until display, and so does switching view updates off', async () => {
    const { teacher, run } = await launch(modelOf('', { widgets, updateMode: 'continuous' }));
    await run('no-display crt 2');
    await until(() => shown(teacher, 1) === '2');
    expect(turtlesOf(teacher)).toBe(0);
    await run('display');
    await until(() => turtlesOf(teacher) === 2);
    await teacher.configure({ viewUpdates: false });
    await run('crt 1');
    await until(() => shown(teacher, 1) === '3');
    expect(turtlesOf(teacher)).toBe(2);
    await teacher.configure({ viewUpdates: true });
    await until(() => turtlesOf(teacher) === 3);
  });
});
