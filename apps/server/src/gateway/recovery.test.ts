import { readFileSync } from 'node:fs';
import { getPriority } from 'node:os';
import { join as joinPath } from 'node:path';
import { gunzipSync } from 'node:zlib';
import { noImages } from '@hubbub/engine';
import { MAX_SPEED } from '@hubbub/protocol';
import { and, eq } from 'drizzle-orm';
import { describe, expect, test } from 'vitest';
import { checkpoints, journalChunks } from '../record/schema.ts';
import { Replay } from '../session/journal/replay.ts';
import { activity, CLIENT, forever, GO, modelOf } from '../session/testing/models.ts';
import { eventually, screenOf, shown, statusOf, tabOf, until, useSchool } from './testing/school.ts';

const launch = useSchool();

const WORLD = 'print (list map [t -> [(list who xcor heading)] of t] sort turtles [pcolor] of patch 1 1 heard)';

/** Kills the class's process, and waits until the teacher's page is back with another. */
async function kill({ sessions, code, teacher }) {
  const [{ pid }, { log }] = [sessions.find(code), teacher.getSnapshot().session];
  process.kill(pid, 'SIGKILL');
  await until(() => sessions.find(code) && sessions.find(code).pid !== pid);
  await until(() => teacher.getSnapshot().online && teacher.getSnapshot().session.log[0].time > log[0].time);
}

/** Waits until the stored journal holds this text. */
const journaled = (school, text) =>
  until(async () => (await school.journal()).some(({ content }) => gunzipSync(content).includes(text)));

describe("a session's process is killed", () => {
  test('the class comes back with its seats, world, buttons and settings', async () => {
    const school = await launch(activity());
    const { teacher, run, join } = school;
    const ada = await join('Ada');
    await teacher.press(GO);
    const settings = { speed: 3, mirrorPlots: false, locked: true };
    await teacher.configure(settings);
    await teacher.request({ type: 'password', password: 'owl' });
    ada.press(CLIENT.up);
    await until(() => ada.pendingInputs === 0);
    await run('listen crt 20 [ fd random-float 5 ] ask patches [ set pcolor random 140 ] hubnet-send "Ada" "Score" 7');
    const before = await run(WORLD);
    await journaled(school, 'crt 20');

    await kill(school);
    expect(await run(WORLD)).toBe(before);
    expect(statusOf(teacher)).toMatchObject({ settings, hasPassword: true, listening: true });
    await eventually(() => expect(statusOf(teacher).roster).toEqual([{ seat: 1, name: 'Ada', status: 'connected' }]));
    const rounds = Number(await run('print rounds'));
    await until(async () => Number(await run('print rounds')) > rounds);
    expect(shown(teacher, GO)).toBe(true);
    await teacher.broadcast('Welcome back');
    await eventually(() => expect(ada.getSnapshot().notices).toMatchObject([{ text: 'Welcome back' }]));
    expect(shown(ada, CLIENT.score)).toBe('7');
  });

  test('each input reaches the model once, each line is written once, and the journal still replays', async () => {
    const model = activity(
      `to note listen while [rounds < length heard] [
         file-open "heard.txt" file-print item rounds heard file-close set rounds rounds + 1
       ] end`,
      { widgets: [forever('note')] },
    );
    const school = await launch(model);
    const ada = await school.join('Ada');
    await school.teacher.press(GO);
    await journaled(school, 'step');
    const expected = ['enter Ada'];
    const sender = setInterval(() => {
      const words = `n${expected.length}`;
      if (ada.send('words', words)) expected.push(`Ada words ${words}`);
    }, 40);
    for (let kills = 0; kills < 3; kills++) {
      const sent = expected.length;
      await until(() => expected.length - ada.pendingInputs > sent + 5);
      await kill(school);
    }
    clearInterval(sender);
    await until(() => ada.pendingInputs === 0);
    await eventually(async () => expect(await school.heard()).toEqual(expected));
    const file = joinPath(school.session.launch.folder, 'heard.txt');
    await eventually(() => expect(readFileSync(file, 'utf8').trimEnd().split('\n')).toEqual(expected));
    await school.teacher.end();
    const replay = new Replay(model, 'Test.nlogox', await school.journal(), noImages).finish();
    expect(replay.simulation.workspace.report('length heard')).toBe(expected.length);
  });

  test('a dialog that was open is asked again, and its job carries on', async () => {
    const school = await launch(
      modelOf('globals [said] to startup set said (list "a") set said lput user-input "?" said end'),
    );
    await journaled(school, 'startup');
    await kill(school);
    const dialog = await until(() => statusOf(school.teacher).dialog);
    await school.teacher.answer(dialog.id, 'b');
    expect(await school.run('print said')).toBe('[a b]');
  });

  test('a model that computes flat out comes back from a checkpoint', async () => {
    const code = 'globals [n] to go ask patches [ set pcolor random 140 ] repeat 1e6 [ set n n + 1 ] end';
    const school = await launch(modelOf(code, { widgets: [forever('go')] }));
    const { teacher, db, run, session } = school;
    expect(getPriority(session.pid)).toBeGreaterThanOrEqual(Math.min(19, getPriority() + 1));
    await teacher.configure({ speed: MAX_SPEED });
    await teacher.press(GO);
    await until(async () => (await db.$count(checkpoints, eq(checkpoints.sessionId, session.launch.id))) > 0);
    await teacher.press(GO);
    const look = () => run('print (list n map [p -> [pcolor] of p] sort patches)');
    const before = await look();
    await journaled(school, 'lift');
    // With no first chunk, only a checkpoint can bring it back.
    await db
      .delete(journalChunks)
      .where(and(eq(journalChunks.sessionId, session.launch.id), eq(journalChunks.number, 0)));
    await kill(school);
    expect(await look()).toBe(before);
  });

  test('again and again, it is put away, and the teacher is told why', async () => {
    const school = await launch(modelOf(''));
    for (let kills = 0; kills < 4; kills++) await kill(school);
    process.kill(school.sessions.find(school.code).pid, 'SIGKILL');
    await until(() => statusOf(school.teacher).phase === 'failed');
    expect(statusOf(school.teacher).failure).toContain('stopped 5 times');
    await eventually(() => expect(school.sessions.explainAbsence(school.code)?.reason).toBe('put-away'));
  });
});

describe('a class is put away', () => {
  test('it continues with the same seats, from the journal if its checkpoint is damaged', async () => {
    const { join, openPage, openCenter, run, sessions, session, code, db, teacher, errors } = await launch(activity());
    const device = {};
    const ada = await join('Ada', { remember: tabOf(device) });
    await teacher.press(GO);
    await run('listen hubnet-send "Ada" "Score" 7');
    await sessions.putAway(code);
    await eventually(() => expect(ada.getSnapshot().closeReason).toBe('put-away'));
    const early = openPage({ remember: tabOf(device) });
    await eventually(() => expect(early.getSnapshot().closeReason).toBe('put-away'));

    const ofSession = eq(checkpoints.sessionId, session.launch.id);
    expect(
      await db
        .update(checkpoints)
        .set({ content: Buffer.from('damaged') })
        .where(ofSession)
        .returning(),
    ).toHaveLength(1);
    await sessions.resume(session.launch);
    expect(errors.splice(0)).toHaveLength(1);
    const back = openPage({ remember: tabOf(device) });
    await until(() => screenOf(back)?.getSnapshot().hasView);
    expect(shown(back, CLIENT.score)).toBe('7');
    const center = openCenter();
    await until(() => screenOf(center) && shown(center, GO) === true);
    await eventually(() => expect(statusOf(center).roster).toMatchObject([{ seat: 1, name: 'Ada' }]));
  });

  test('by itself, once no page is open', async () => {
    const { teacher, sessions, code, events } = await launch(modelOf(''), { abandonedMs: 3000 });
    teacher.close();
    await eventually(() => expect(sessions.explainAbsence(code)?.reason).toBe('put-away'));
    expect((await events()).map(({ type }) => type)).toEqual(['start', 'put-away']);
  });
});
