import { randomInt } from 'node:crypto';
import type {
  DateReading,
  Dialog,
  DialogAnswer,
  FileSystem,
  Host,
  HubNetNotice,
  Images,
  Mouse,
  StudentEvent,
} from '@hubbub/engine';
import type { Literal } from './api.d.ts';
import type { Clock } from './clocks.ts';
import { answerDialog } from './dialog-answers.ts';

const MOUSE: Mouse = { x: 0, y: 0, down: false, inside: false };

/** The outside as a script plays it: nothing is paced, dialogs are answered from a list, and printing is collected. */
export class ScriptedHost implements Host {
  /** Called when the model asks for a student on its own machine. */
  onLocalStudent: () => void = () => {};
  private answers: Literal[] = [];
  private printed = '';

  constructor(
    private readonly clock: Clock,
    readonly files: FileSystem,
    readonly images: Images,
  ) {}

  /** Gets ready for one piece of code. */
  begin(answers: readonly Literal[]): void {
    this.answers = [...answers];
    this.printed = '';
  }

  /** What has been printed since `begin`. */
  get output(): string {
    return this.printed;
  }

  now(): number {
    return this.clock.now();
  }

  date(): DateReading {
    return this.clock.date();
  }

  wait(milliseconds: number): void {
    this.clock.wait(milliseconds);
  }

  newSeed(): number {
    return randomInt(-(2 ** 31), 2 ** 31);
  }

  /** Scripted students act between pieces of code, so nothing arrives during one. */
  studentEvents(): readonly StudentEvent[] {
    return [];
  }

  hubnetNotice(notice: HubNetNotice): void {
    if (notice.kind === 'local-student-wanted') this.onLocalStudent();
  }

  mouse(): Mouse {
    return MOUSE;
  }

  ask(dialog: Dialog): DialogAnswer {
    return dialog.kind === 'message' ? null : answerDialog(dialog, this.answers.shift());
  }

  print(text: string): void {
    this.printed += text;
  }

  poll(): void {}

  display(): void {}

  beep(): void {}
}
