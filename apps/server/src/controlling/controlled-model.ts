import { resolve } from 'node:path';
import { dump, fromLiteral, type Workspace } from '@hubbub/engine';
import type {
  CommandOptions,
  Literal,
  LogoValue,
  OpenModel,
  PressOptions,
  Printed,
  Result,
  RunOptions,
  Screen,
  Warning,
} from './api.d.ts';
import { check, checkChoice, checkedLiteral, checkText } from './checks.ts';
import type { ManualClock } from './clocks.ts';
import { HubbubError, toHubbubError } from './errors.ts';
import { toJson } from './json-values.ts';
import type { ScriptedHost } from './scripted-host.ts';

const AGENT_KINDS = { observer: 'observer', turtles: 'turtle', patches: 'patch', links: 'link' } as const;

/** A little over thirty years, which keeps a manual clock's date a valid one. */
const MAX_ADVANCE_SECONDS = 1e9;

const oneLine = (text: string): string => text.trim().replace(/\s+/g, ' ');

/** The object that `openModel` gives. `api.d.ts` describes its members. */
export class ControlledModel implements OpenModel {
  readonly warnings: readonly Warning[];

  constructor(
    private readonly workspace: Workspace,
    private readonly host: ScriptedHost,
    private readonly manualClock: ManualClock | undefined,
  ) {
    this.warnings = workspace.warnings;
    let locals = 0;
    host.onLocalStudent = () => workspace.hubnet.deliver({ kind: 'enter', student: `Local ${locals++}` });
  }

  command(code: string, { agent = 'observer', answers }: CommandOptions = {}): Printed {
    checkText(code, 'code');
    checkChoice(agent, 'agent', Object.keys(AGENT_KINDS));
    this.run(answers, () => this.workspace.command(code, AGENT_KINDS[agent]));
    return { output: this.host.output };
  }

  report(code: string, { answers }: RunOptions = {}): LogoValue {
    checkText(code, 'code');
    return this.run(answers, () => toJson(this.workspace.report(code)));
  }

  evaluate(code: string, { answers }: RunOptions = {}): Result {
    checkText(code, 'code');
    return this.run(answers, () => {
      const value = this.workspace.report(code);
      return { value: toJson(value), text: dump(value, true), output: this.host.output };
    });
  }

  press(label: string, { iterations = 1, answers }: PressOptions = {}): Printed {
    checkText(label, 'label');
    check(Number.isInteger(iterations) && iterations >= 0, 'iterations', 'a whole number, 0 or more');
    const { widgets } = this.workspace.model;
    const index = widgets.findIndex((it) => it.kind === 'button' && oneLine(it.display || it.code) === oneLine(label));
    const button = widgets[index];
    if (button?.kind !== 'button') throw new HubbubError('request', `There is no button labelled "${label}".`);
    this.run(answers, () => {
      if (button.forever) {
        const job = this.workspace.startForever(index);
        for (let left = iterations; left > 0 && job.step(); ) left--;
      } else {
        this.workspace.press(index);
      }
    });
    return { output: this.host.output };
  }

  join(name: string): void {
    checkText(name, 'name');
    if (this.workspace.hubnet.hasJoined(name)) throw new HubbubError('request', `"${name}" has already joined.`);
    this.workspace.hubnet.deliver({ kind: 'enter', student: name });
  }

  leave(name: string): void {
    this.requireStudent(name);
    this.workspace.hubnet.deliver({ kind: 'exit', student: name });
  }

  send(name: string, tag: string, value: Literal): void {
    this.requireStudent(name);
    checkText(tag, 'tag');
    this.workspace.hubnet.deliver({ kind: 'message', student: name, tag, value: checkedLiteral(value, 'value') });
  }

  screen(name: string): Screen {
    this.requireStudent(name);
    const student = this.workspace.hubnet.students.get(name);
    const sent = Array.from(student?.sent ?? [], ([tag, value]) => [tag, dump(fromLiteral(value), true)]);
    return { sent: Object.fromEntries(sent), messages: student?.messages.text ?? '' };
  }

  advance(seconds: number): void {
    const fits = typeof seconds === 'number' && seconds >= 0 && seconds <= MAX_ADVANCE_SECONDS;
    check(fits, 'seconds', `a number from 0 to ${MAX_ADVANCE_SECONDS}`);
    if (!this.manualClock)
      throw new HubbubError('request', 'Only a manual clock can be advanced. Open with "clock": "manual".');
    this.manualClock.wait(seconds * 1000);
  }

  exportWorld(path: string): void {
    this.exportTo(path, 'export-world');
  }

  exportPlot(plot: string, path: string): void {
    checkText(plot, 'plot');
    this.exportTo(path, `export-plot ${dump(plot, true)}`);
  }

  exportAllPlots(path: string): void {
    this.exportTo(path, 'export-all-plots');
  }

  exportOutput(path: string): void {
    this.exportTo(path, 'export-output');
  }

  exportView(path: string): void {
    this.exportTo(path, 'export-view');
  }

  private exportTo(path: string, command: string): void {
    checkText(path, 'path');
    this.command(`${command} ${dump(resolve(path), true)}`);
  }

  private requireStudent(name: string): void {
    checkText(name, 'name');
    if (!this.workspace.hubnet.hasJoined(name)) throw new HubbubError('request', `"${name}" is not in the class.`);
  }

  private run<T>(answers: readonly Literal[] = [], job: () => T): T {
    check(Array.isArray(answers), 'answers', 'a list');
    this.host.begin(answers.map((answer) => checkedLiteral(answer, 'answers')));
    try {
      return job();
    } catch (thrown) {
      throw toHubbubError(thrown, this.host.output);
    }
  }
}
