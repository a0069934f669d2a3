import { colorNumberToRgba } from '@hubbub/protocol';
import { expect, test } from 'vitest';
import { activity, CLIENT } from '../session/testing/models.ts';
import { eventually, screenOf, shown, statusOf, until, useSchool } from './testing/school.ts';

const launch = useSchool();
const sceneOf = (connection) => screenOf(connection).scene;
const pointsOf = (student, widget = CLIENT.scorePlot) =>
  screenOf(student)
    .plots.get(widget)
    .pens[0].points.map(({ x, y }) => [x, y]);

/** All that a page is sent from now on, as text. */
function overhear(connection) {
  const heard = [];
  connection.socket.onAny((event, data) => {
    const sent = event === 't' ? Buffer.from(data, 'base64') : data;
    heard.push(sent instanceof Uint8Array ? `${sent}` : JSON.stringify(sent));
  });
  return () => heard.join('\n');
}

test('a late joiner sees the drawing, and nobody else loses it', async () => {
  const { join, run } = await launch(activity());
  const early = await join('Ada');
  await run('create-turtles 1 [ set heading 90 pen-down fd 2 stamp die ]');
  await until(() => sceneOf(early).drawing.length === 3);
  const { drawingEpoch } = sceneOf(early).revisions;
  const late = await join('Bo');
  expect(sceneOf(late).drawing).toMatchObject([{ x0: 0, x1: 1 }, { x0: 1, x1: 2 }, { kind: 'turtle' }]);
  expect(sceneOf(early)).toMatchObject({ drawing: sceneOf(late).drawing, revisions: { drawingEpoch } });
  await run('clear-drawing');
  await until(() => sceneOf(early).drawing.length + sceneOf(late).drawing.length === 0);
});

test("an overridden patch label shows for that student alone, and goes when it's cleared", async () => {
  const { join, run, teacher } = await launch(activity());
  const [ada, bo] = [await join('Ada'), await join('Bo')];
  await run('hubnet-send-override "Ada" patch -5 5 "plabel" [ "here" ] hubnet-send "Bo" "Score" 1');
  await until(() => sceneOf(ada).patchLabels.get(0)?.label === 'here' && shown(bo, CLIENT.score) === '1');
  expect([sceneOf(bo).patchLabels.size, sceneOf(teacher).patchLabels.size]).toEqual([0, 0]);
  await run('hubnet-clear-override "Ada" patch -5 5 "plabel"');
  await until(() => sceneOf(ada).patchLabels.size === 0);
});

test('an override or a perspective does not pass to a new turtle with the same who number', async () => {
  const { join, run } = await launch(activity());
  const ada = await join('Ada');
  await run('crt 1 hubnet-send-override "Ada" turtle 0 "color" [ red ] hubnet-send-follow "Ada" turtle 0 2');
  await until(() => sceneOf(ada).turtles.get(0)?.color === colorNumberToRgba(15));
  expect(sceneOf(ada).perspective).toEqual({ mode: 'follow', target: { kind: 'turtle', id: 0 }, radius: 2 });
  await run('clear-turtles crt 1 [ set color blue ]');
  await until(() => sceneOf(ada).turtles.get(0)?.color === colorNumberToRgba(105));
  expect(sceneOf(ada).perspective).toEqual({ mode: 'observe' });
});

test("a student is sent no model code, and nothing of another's or of the teacher's", async () => {
  const { join, run } = await launch(activity());
  const [ada, bo] = [await join('Ada'), await join('Bo')];
  const [toAda, toBo] = [overhear(ada), overhear(bo)];
  await run(`
    hubnet-send "Ada" "Score" "private value"
    hubnet-send-override "Ada" patch 0 0 "plabel" [ "private label" ]
    hubnet-send-message "Ada" "private message"
    set-current-plot "Hidden" create-temporary-plot-pen "private pen" plot 1
    __hubnet-make-plot-narrowcast "Mine" set-current-plot "Mine" __hubnet-plot "Ada" 42`);
  await eventually(() => expect(pointsOf(ada, CLIENT.ownPlot)).toEqual([[0, 42]]));
  await run('hubnet-broadcast "words" "public"');
  await until(() => [ada, bo].every((student) => shown(student, CLIENT.words) === 'public'));
  expect(
    toAda()
      .match(/private \w+/g)
      .sort(),
  ).toEqual(expect.arrayContaining(['private label', 'private message', 'private value']));
  expect(toAda()).not.toContain('private pen');
  expect(toBo()).not.toContain('private');
  expect(pointsOf(bo, CLIENT.ownPlot)).toEqual([]);
  expect(JSON.stringify(screenOf(bo).layout)).not.toContain('secret-code');
});

test('with mirroring off a student is sent neither view nor plots, and gets both when it is back on', async () => {
  const { join, run, teacher } = await launch(activity());
  const ada = await join('Ada');
  await run('set-current-plot "Score" plot 1');
  await until(() => pointsOf(ada).length === 1);
  await teacher.configure({ mirrorView: false, mirrorPlots: false });
  await until(() => !screenOf(ada).getSnapshot().hasView);
  await run('crt 3 plot 2 hubnet-send "Ada" "Score" 1');
  await until(() => shown(ada, CLIENT.score) === '1' && sceneOf(teacher).turtles.size === 3);
  expect([sceneOf(ada).turtles.size, pointsOf(ada)]).toEqual([0, []]);
  await teacher.configure({ mirrorView: true, mirrorPlots: true });
  await until(() => sceneOf(ada).turtles.size === 3 && pointsOf(ada).length === 2);
  expect(shown(ada, CLIENT.score)).toBe('1');
});

test('a monitor and a plot that share a name get values and points, in the order plotted', async () => {
  const { join, run } = await launch(activity());
  const ada = await join('Ada');
  await run('hubnet-send "Ada" "Score" 2 / 3 set-current-plot "Score" plotxy 5 1 plotxy 2 2 plotxy 9 3');
  await until(() => pointsOf(ada).length === 3);
  expect(pointsOf(ada).flat()).toEqual([5, 1, 2, 2, 9, 3]);
  expect(shown(ada, CLIENT.score)).toBe('0.6666666666666666');
});

test.each(['clear-plot', 'plot-pen-reset'])("students' plots follow %s, and so do late joiners'", async (clear) => {
  const { join, run } = await launch(activity());
  const ada = await join('Ada');
  await run('set-current-plot "Score" plot 1 plot 2');
  await until(() => pointsOf(ada).length === 2);
  await run(`${clear} plot 7`);
  await eventually(() => expect(pointsOf(ada)).toEqual([[0, 7]]));
  expect(pointsOf(await join('Bo'))).toEqual([[0, 7]]);
});

test("a slider keeps the file's bounds, and shows what the model set outside them without echoing it", async () => {
  const { join, run, heard } = await launch(activity());
  const ada = await join('Ada');
  ada.set(CLIENT.tilt, -2);
  await until(() => ada.pendingInputs === 0);
  await run('hubnet-send "Ada" "tilt" 12.5');
  await until(() => shown(ada, CLIENT.tilt) === 12.5);
  expect(screenOf(ada).getSnapshot().widgets[CLIENT.tilt].bounds).toEqual({ min: -2.5, max: -0.5, step: 0.1 });
  expect(await heard()).toEqual(['enter Ada', 'Ada tilt -2']);
});

test("the model's messages and dialogs reach a student, and can be cleared", async () => {
  const { join, run } = await launch(activity());
  const ada = await join('Ada');
  await run('hubnet-broadcast-message "Hello" __hubnet-broadcast-user-message "Look up"');
  await eventually(() => {
    const notices = ada.getSnapshot().notices.map(({ kind, text }) => `${kind} ${text}`);
    expect(notices.sort()).toEqual(['dialog Look up', 'message Hello']);
  });
  await run('hubnet-broadcast-clear-output');
  await until(() => ada.getSnapshot().notices.length === 0);
});

test('a slow page skips frames, holds nobody up, and catches up from a keyframe', async () => {
  const { join, run, teacher } = await launch(activity('to churn ask patches [ set pcolor random 140 ] tick end'));
  const [slow, quick] = [await join('Slow'), await join('Quick')];
  const unanswered = [];
  slow.socket.off('sync').on('sync', (done) => unanswered.push(done));
  await teacher.command('loop [ churn ]');
  await until(() => statusOf(teacher).roster[0]?.status === 'lagging' && unanswered.length === 4);
  const [stuckAt, from] = [slow, quick].map((student) => sceneOf(student).revisions.patchColors);
  await until(() => sceneOf(quick).revisions.patchColors > from + 10);
  expect(sceneOf(slow).revisions.patchColors).toBe(stuckAt);
  await teacher.halt();
  await run('ask patch 0 0 [ set plabel "last" ]');
  await teacher.broadcast('Catch up');
  for (const done of unanswered) done();
  await until(() => slow.getSnapshot().notices.length === 1);
  await until(() => [slow, teacher].every((page) => sceneOf(page).patchLabels.size === 1));
  expect(sceneOf(slow).patchColors).toEqual(sceneOf(teacher).patchColors);
  await until(() => statusOf(teacher).roster[0].status === 'connected');
});

test('a slow control center gets what was printed meanwhile', async () => {
  const { openCenter, teacher, run } = await launch(activity());
  const slow = openCenter();
  const unanswered = [];
  slow.socket.off('sync').on('sync', (done) => unanswered.push(done));
  await teacher.command('loop [ tick ]');
  await until(() => unanswered.length === 4);
  await teacher.halt();
  await run('print 6 * 7');
  for (const done of unanswered) done();
  await eventually(() =>
    expect(
      slow
        .getSnapshot()
        .session.console.map(({ text }) => text)
        .join(),
    ).toContain('42\n'),
  );
});
