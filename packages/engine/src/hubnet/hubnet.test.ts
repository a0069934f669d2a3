import { describe, expect, test } from 'vitest';
import { bench, button, chooser, monitor, plot, slider } from '../workspace/testing/bench.ts';

const CODE = `
to-report drain
  let seen []
  while [ hubnet-message-waiting? ] [
    hubnet-fetch-message
    set seen lput (word hubnet-message-source " " (ifelse-value
      hubnet-enter-message? [ "enters" ]
      hubnet-exit-message? [ "exits" ]
      [ (word hubnet-message-tag "=" hubnet-message) ])) seen
  ]
  report seen
end`;

const CLIENT = [
  monitor('Score'),
  slider('speed', 1),
  chooser('food', ['fig', [1, 2]]),
  button('', { display: 'up' }),
  plot('Score'),
  plot('Mine'),
];

function classroom(...names) {
  const room = bench({ code: CODE, widgets: [plot('Score'), plot('Mine')], clientWidgets: CLIENT });
  const { hubnet } = room.workspace;
  const enter = (student) => hubnet.deliver({ kind: 'enter', student });
  const drain = () => room.workspace.report('drain').toArray();
  if (names.length > 0) {
    room.run('hubnet-reset');
    names.forEach(enter);
    drain();
  }
  return {
    ...room,
    hubnet,
    enter,
    drain,
    exit: (student) => hubnet.deliver({ kind: 'exit', student }),
    send: (student, tag, value) => hubnet.deliver({ kind: 'message', student, tag, value }),
    student: (name) => hubnet.students.get(name),
  };
}

describe('the queue', () => {
  test('keeps the messages of a student who has left, though they are absent at once', () => {
    const room = classroom('Ada');
    room.send('Ada', 'View', [0.5, -1]);
    room.enter('__proto__');
    room.exit('Ada');
    room.send('Ada', 'up', false);
    room.enter('__proto__');
    expect(room.text('hubnet-clients-list')).toBe('["__proto__"]');
    expect(room.drain()).toEqual(['Ada View=[0.5 -1]', '__proto__ enters', 'Ada exits']);
  });

  test('asks the host to pause only when it is empty, and hands its events back when fetched', () => {
    const room = classroom('Ada');
    const event = { kind: 'message', student: 'Ada', tag: 'up', value: false };
    room.host.idlePolls = 0;
    room.host.arriving.push(event);
    expect(room.text('list hubnet-message-waiting? hubnet-message-waiting?')).toBe('[true true]');
    expect(room.host.idlePolls).toBe(1);
    room.run('hubnet-fetch-message');
    expect(room.host.notices.at(-1).event).toBe(event);
  });

  test('explains reading what is not there', () => {
    const room = classroom();
    room.run('hubnet-reset');
    expect(() => room.text('hubnet-message-source')).toThrow(/^The data has not been fetched/);
    expect(() => room.run('hubnet-fetch-message')).toThrow(/^There is no data waiting/);
    room.enter('Ada');
    room.run('hubnet-fetch-message');
    expect(() => room.text('hubnet-message-tag')).toThrow(
      'hubnet-message-tag cannot be used on an enter message. Use hubnet-enter-message? instead.',
    );
  });
});

describe('reset and kick', () => {
  test('before the first reset, sending and fetching fail, broadcasts vanish, and students wait', () => {
    const room = classroom();
    room.enter('Ada');
    room.enter('Bo');
    room.exit('Bo');
    expect(() => room.run('hubnet-send "Ada" "Score" 1')).toThrow(/^Not logged in/);
    expect(() => room.run('hubnet-fetch-message')).toThrow(/^Not logged in/);
    room.run('hubnet-broadcast "no such tag" 1');
    expect(room.drain()).toEqual([]);
    room.run('hubnet-reset');
    expect(room.drain()).toEqual(['Ada enters']);
  });

  test('a second reset drops everyone and queues their exits', () => {
    const room = classroom('Ada', 'Bo');
    room.run('hubnet-reset');
    expect(room.host.notices.at(-1)).toEqual({ kind: 'reset', dropped: ['Ada', 'Bo'] });
    expect(room.drain()).toEqual(['Ada exits', 'Bo exits']);
  });

  test('a kicked student exits once, and comes back to a fresh screen', () => {
    const room = classroom('Ada', 'Bo');
    room.run('hubnet-send "Ada" "Score" 1 hubnet-kick-client "Ada" hubnet-kick-client "Ada"');
    room.enter('Ada');
    expect(room.student('Ada').sent.size).toBe(0);
    room.run('hubnet-kick-all-clients');
    expect(room.drain()).toEqual(['Ada exits', 'Ada enters', 'Bo exits', 'Ada exits']);
  });
});

describe('sending', () => {
  test('reaches only those named, and tells the host only of changes', () => {
    const room = classroom('Ada', 'Bo', 'Cy');
    room.run('repeat 3 [ hubnet-send ["Ada" "Bo"] "Score" (list 1 "a") ]');
    expect(['Ada', 'Bo', 'Cy'].map((name) => room.student(name).values.get('Score')?.value)).toEqual([
      [1, 'a'],
      [1, 'a'],
      undefined,
    ]);
    expect(room.host.notices.filter(({ kind }) => kind === 'sent')).toHaveLength(2);
  });

  test('refuses unknown tags, agents and names that are not strings', () => {
    const room = classroom('Ada');
    expect(() => room.run('hubnet-send "Ada" "score" 1')).toThrow('score is not a valid tag on the client.');
    expect(() => room.run('hubnet-broadcast "up" 1')).toThrow('up is not a valid tag on the client.');
    expect(() => room.run('hubnet-broadcast "Score" patches')).toThrow(/^You can only send strings/);
    expect(() => room.run('hubnet-send [1] "Score" 1')).toThrow(/one item is the number 1 instead$/);
  });

  test('a widget ignores a value of the wrong type, but a slider takes one beyond its bounds', () => {
    const room = classroom('Ada');
    room.run(
      'foreach [99 "fast"] [ v -> hubnet-broadcast "speed" v ] foreach [[1 2] "pie"] [ v -> hubnet-broadcast "food" v ]',
    );
    const { values, sent } = room.student('Ada');
    expect([values.get('speed').value, values.get('food').value, sent.get('speed')]).toEqual([99, [1, 2], 'fast']);
  });

  test('sending the same value again puts back a slider that the student moved, without an echo', () => {
    const room = classroom('Ada');
    room.run('hubnet-send "Ada" "speed" 5');
    room.send('Ada', 'speed', 7);
    room.run('hubnet-send "Ada" "speed" 5');
    expect(room.student('Ada').values.get('speed')).toEqual({ value: 5, setBy: 'model' });
    expect(room.drain()).toEqual(['Ada speed=7']);
  });

  test('values and text for an absent student queue an exit, and view changes do not', () => {
    const room = classroom('Ada');
    room.run('hubnet-send-override "Zed" patches "pcolor" [ red ] hubnet-send-watch "Zed" patch 0 0');
    room.run('hubnet-send-follow "Zed" patch 0 0 2 hubnet-clear-overrides "Zed" hubnet-reset-perspective "Zed"');
    expect(room.drain()).toEqual([]);
    room.run('hubnet-send "Zed" "Score" 1 hubnet-send-message "Zed" "hi" hubnet-send-clear-output "Zed"');
    expect(room.drain()).toEqual(['Zed exits', 'Zed exits', 'Zed exits']);
  });

  test('text adds lines to the message area, and a user message is a dialog', () => {
    const room = classroom('Ada', 'Bo');
    room.run('hubnet-broadcast-message "all" hubnet-send-clear-output "Bo" hubnet-send-message ["Ada" "Bo"] [1 "x"]');
    expect([room.student('Ada').messages.text, room.student('Bo').messages.text]).toEqual(['all\n[1 x]\n', '[1 x]\n']);
    room.run('__hubnet-send-user-message "Bo" 7');
    expect(room.host.notices.at(-1)).toEqual({ kind: 'alert', student: 'Bo', text: '7' });
  });
});

describe("a student's view", () => {
  test("an override's reporter runs at once for each agent, in order, and draws nothing for a shuffle", () => {
    const room = classroom('Ada', 'Bo');
    room.run('crt 3 random-seed 1');
    const expected = room.workspace.report('n-values 3 [ random 1000 ]').toArray().map(String);
    room.run('random-seed 1 hubnet-send-override "Ada" turtles "LABEL" [ random 1000 ]');
    const labels = [...room.student('Ada').overrides].map(([turtle, values]) => [turtle.who, values.get('label')]);
    expect(labels).toEqual(expected.map((label, who) => [who, label]));
    expect(room.student('Bo').overrides.size).toBe(0);
  });

  test('overrides are cleared one by one or all together', () => {
    const room = classroom('Ada');
    const ada = room.student('Ada');
    room.run(
      'hubnet-send-override "Ada" patch 0 0 "plabel" [ pxcor ] hubnet-send-override "Ada" patch 0 0 "pcolor" [ [1 2 3] ]',
    );
    const version = ada.overridesVersion;
    room.run('hubnet-clear-override "Ada" patches "plabel"');
    expect([...ada.overrides.values()]).toEqual([new Map([['pcolor', [1, 2, 3]]])]);
    expect(ada.overridesVersion).not.toBe(version);
    room.run('hubnet-clear-overrides "Ada"');
    expect(ada.overrides.size).toBe(0);
    expect(() => room.run('hubnet-send-override "Ada" patches "size" [ 1 ]')).toThrow('you cannot override size');
  });

  test('overrides of dead agents do not pile up', () => {
    const room = classroom('Ada');
    room.run('repeat 500 [ crt 1 [ hubnet-send-override "Ada" self "size" [ 2 ] die ] ]');
    expect(room.student('Ada').overrides.size).toBeLessThan(5);
  });

  test('follow and watch replace each other until the perspective is reset', () => {
    const room = classroom('Ada');
    room.run('crt 1 hubnet-send-follow "Ada" turtle 0 3');
    expect(room.student('Ada').perspective).toMatchObject({ kind: 'follow', radius: 3 });
    room.run('hubnet-send-watch "Ada" patch 1 1');
    expect(room.student('Ada').perspective.agent.pxcor).toBe(1);
    room.run('hubnet-reset-perspective "Ada"');
    expect(room.student('Ada').perspective).toBeUndefined();
  });
});

describe("a student's plots", () => {
  const pointsOf = (room, name, widget) => room.hubnet.plotFor(room.student(name), widget)?.pens[0].pointCount;

  test('a monitor and a plot may share a name, and a late joiner sees the shared points', () => {
    const room = classroom('Ada');
    room.run('set-current-plot "Score" plot 1 plot 2 hubnet-broadcast "Score" 9');
    room.enter('Bo');
    expect([room.student('Ada').values.get('Score').value, pointsOf(room, 'Bo', CLIENT[4])]).toEqual([9, 2]);
    room.hubnet.plotMirroring = false;
    expect(pointsOf(room, 'Bo', CLIENT[4])).toBeUndefined();
  });

  test('a private plot has only what was plotted for that student', () => {
    const room = classroom('Ada', 'Bo');
    room.run('__hubnet-make-plot-narrowcast "Mine" set-current-plot "Mine" plot 1');
    room.run('__hubnet-plot "Ada" 5 __hubnet-plotxy "Ada" 3 4 __hubnet-plot "Bo" 1 __hubnet-clear-plot "Bo"');
    expect([pointsOf(room, 'Ada', CLIENT[5]), pointsOf(room, 'Bo', CLIENT[5])]).toEqual([2, 0]);
    room.run('clear-all-plots');
    expect(pointsOf(room, 'Ada', CLIENT[5])).toBe(0);
  });
});
