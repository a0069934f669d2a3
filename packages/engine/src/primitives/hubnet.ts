import { Type } from '@hubbub/lang';
import type { StudentEvent } from '../host.ts';
import type { Student } from '../hubnet/student.ts';
import { toInt } from '../math/rounding.ts';
import { fail } from '../runtime/errors.ts';
import type { Runtime } from '../runtime/runtime.ts';
import { dump, typeName } from '../values/dump.ts';
import { List } from '../values/list.ts';
import { isNobody, typeOf, type Value } from '../values/value.ts';
import { fromLiteral, toLiteral } from '../workspace/literals.ts';
import type { Commands, Reporters } from './define.ts';

/** One student's name, or a list of names. */
type Names = string | List;

const SENDABLE = Type.Number | Type.String | Type.Boolean | Type.List;
const POLL_MS = 25;

function namesIn(names: Names): string[] {
  if (typeof names === 'string') return [names];
  return names.items().map((name) => {
    if (typeof name === 'string') return name;
    return fail(
      'HUBNET-SEND expected a string or list of strings as the first input, ' +
        `but one item is the ${typeName(name)} ${dump(name)} instead`,
    );
  });
}

function addressees(rt: Runtime, names: readonly string[]): Student[] {
  return names.map((name) => rt.hubnet.addressee(name)).filter((student) => student !== undefined);
}

const isSendable = (value: Value): boolean => (typeOf(value) & SENDABLE) !== 0 || isNobody(value);

function send(rt: Runtime, to: Names, tag: string, value: Value): void {
  const names = namesIn(to);
  if (!isSendable(value)) {
    fail(
      `HUBNET-SEND is unable to send the message ${value} of type ${typeName(value)} ` +
        'because it could not be transmitted over the network',
    );
  }
  rt.hubnet.requireRunning();
  if (names.length > 0) rt.hubnet.requireTag(tag);
  const literal = toLiteral(value);
  for (const student of addressees(rt, names)) rt.hubnet.send(student, tag, literal);
}

function broadcast({ hubnet }: Runtime, tag: string, value: Value): void {
  if (!hubnet.running) return;
  hubnet.requireTag(tag);
  if (!isSendable(value))
    fail('You can only send strings, booleans (true or false), numbers, and lists of these types.');
  const literal = toLiteral(value);
  for (const student of hubnet.students.values()) hubnet.send(student, tag, literal);
}

function addMessage(students: Iterable<Student>, value: Value): void {
  const line = `${dump(value)}\n`;
  for (const student of students) student.messages.append(line);
}

function clearMessages(students: Iterable<Student>): void {
  for (const student of students) student.messages.clear();
}

function alert(rt: Runtime, students: Iterable<Student>, value: Value): void {
  const text = dump(value);
  for (const { name } of students) rt.host.hubnetNotice({ kind: 'alert', student: name, text });
}

function widgetMessage(rt: Runtime, primitive: string): Extract<StudentEvent, { kind: 'message' }> {
  const event = rt.hubnet.current();
  if (event.kind === 'message') return event;
  return fail(`${primitive} cannot be used on an ${event.kind} message. Use hubnet-${event.kind}-message? instead.`);
}

function waitFor(rt: Runtime, noun: string, count: () => number, wanted: number, timeout: number): void {
  const deadline = rt.host.now() + timeout;
  for (rt.hubnet.receive(false); count() < toInt(wanted); rt.hubnet.receive(false)) {
    if (rt.host.now() > deadline)
      fail(`waited ${toInt(timeout)}ms for ${toInt(wanted)} ${noun}, but only got ${count()}`);
    rt.host.wait(POLL_MS);
  }
}

export const hubnetCommands = {
  'hubnet-reset': (rt: Runtime) => rt.hubnet.reset(),
  'hubnet-fetch-message': (rt: Runtime) => rt.hubnet.fetch(),
  'hubnet-kick-client': (rt: Runtime, name: string) => rt.hubnet.kick(name),
  'hubnet-kick-all-clients': (rt: Runtime) => {
    for (const name of [...rt.hubnet.students.keys()]) rt.hubnet.kick(name);
  },
  'hubnet-send': send,
  'hubnet-broadcast': broadcast,
  'hubnet-send-message': (rt: Runtime, to: Names, value: Value) => addMessage(addressees(rt, namesIn(to)), value),
  'hubnet-broadcast-message': (rt: Runtime, value: Value) => addMessage(rt.hubnet.students.values(), value),
  'hubnet-send-clear-output': (rt: Runtime, to: Names) => clearMessages(addressees(rt, namesIn(to))),
  'hubnet-broadcast-clear-output': (rt: Runtime) => clearMessages(rt.hubnet.students.values()),
  '__hubnet-send-user-message': (rt: Runtime, to: Names, value: Value) => alert(rt, addressees(rt, namesIn(to)), value),
  '__hubnet-broadcast-user-message': (rt: Runtime, value: Value) => alert(rt, rt.hubnet.students.values(), value),
  '__hubnet-create-client': (rt: Runtime) => rt.host.hubnetNotice({ kind: 'local-student-wanted' }),
  '__hubnet-send-from-local-client': (rt: Runtime, student: string, tag: string, value: Value) =>
    rt.hubnet.deliver({ kind: 'message', student, tag, value: toLiteral(value) }),
  '__hubnet-wait-for-clients': (rt: Runtime, wanted: number, timeout: number) =>
    waitFor(rt, 'clients', () => rt.hubnet.students.size, wanted, timeout),
  '__hubnet-wait-for-messages': (rt: Runtime, wanted: number, timeout: number) => {
    rt.hubnet.requireRunning();
    waitFor(rt, 'messages', () => rt.hubnet.queue.size, wanted, timeout);
  },
} satisfies Commands;

export const hubnetReporters = {
  'hubnet-message-waiting?': (rt: Runtime) => rt.hubnet.messageWaiting(),
  'hubnet-enter-message?': (rt: Runtime) => rt.hubnet.current().kind === 'enter',
  'hubnet-exit-message?': (rt: Runtime) => rt.hubnet.current().kind === 'exit',
  'hubnet-message-source': (rt: Runtime) => rt.hubnet.current().student,
  'hubnet-message-tag': (rt: Runtime) => widgetMessage(rt, 'hubnet-message-tag').tag,
  'hubnet-message': (rt: Runtime) => fromLiteral(widgetMessage(rt, 'hubnet-message').value),
  'hubnet-clients-list': (rt: Runtime) => List.of([...rt.hubnet.students.keys()]),
  '__hubnet-in-q-size': (rt: Runtime) => {
    rt.hubnet.requireRunning();
    return rt.hubnet.queue.size;
  },
} satisfies Reporters;
