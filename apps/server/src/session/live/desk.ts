import type { Dialog, DialogAnswer } from '@hubbub/engine';
import type { OpenDialog, SessionSettings } from '@hubbub/protocol';
import type { Mailbox } from '../mailbox.ts';
import type { EngineOptions, EngineRequest, ToEngine } from '../messages.ts';
import { Agenda } from './agenda.ts';
import { ConsoleBuffer } from './console.ts';
import { acceptAnswer, describeDialog } from './dialogs.ts';
import { Pace } from './pace.ts';
import { Pointer } from './pointer.ts';

const BEEP_GAP_MS = 150;

/** Where the gateway's messages land. It never touches the model, so it can take them at any moment of a job. */
export class Desk {
  settings: SessionSettings;
  readonly agenda: Agenda;
  readonly pace: Pace;
  readonly pointer = new Pointer();
  readonly console = new ConsoleBuffer();
  /** The seats, or `TEACHERS`, that are waiting for a keyframe. */
  readonly keyframesWanted = new Set<number>();
  /** Answers to the teacher's requests. They wait for the next frame, which shows the outcome. */
  readonly replies: { readonly id: number; readonly accepted: boolean }[] = [];
  /** The once button that is running. */
  pressed: number | undefined;
  /** Whether the running job should stop. */
  haltWanted = false;
  stopping = false;
  /** Whether the session will be resumed after this stop. */
  isKept = false;
  /** Undefined until the open dialog is answered. */
  answer: DialogAnswer | undefined;
  /** How long the model has stood paused. Its clock leaves this out. */
  pausedMs = 0;
  private beepedAt = Number.NEGATIVE_INFINITY;
  private dialog: OpenDialog | null = null;
  private dialogCount = 0;

  constructor(
    { model, settings }: EngineOptions,
    private readonly mailbox: Mailbox,
  ) {
    this.settings = settings;
    this.agenda = new Agenda(model.widgets);
    this.pace = new Pace(model.view.frameRate);
    this.pace.speed = settings.speed;
  }

  readonly handle = (message: ToEngine): void => {
    switch (message.type) {
      case 'student':
        this.agenda.arrive(message.event);
        break;
      case 'keyframe':
        this.keyframesWanted.add(message.seat);
        break;
      case 'stop':
        this.stopping = true;
        this.isKept = message.isKept;
        this.haltWanted ||= !message.isKept;
        break;
      case 'request': {
        const accepted = this.take(message.request, message.id);
        if (accepted !== 'later') this.replies.push({ id: message.id, accepted });
      }
    }
  };

  /** The control center sounds it. */
  beep(): void {
    if (performance.now() - this.beepedAt < BEEP_GAP_MS) return;
    this.beepedAt = performance.now();
    this.mailbox.add({ type: 'beep' });
  }

  showDialog(dialog: Dialog | null): void {
    this.answer = undefined;
    this.dialog = dialog && describeDialog(++this.dialogCount, dialog);
    this.mailbox.add({ type: 'dialog', dialog: this.dialog });
  }

  private take(request: EngineRequest, id: number): boolean | 'later' {
    const { agenda } = this;
    switch (request.type) {
      case 'button':
        return agenda.button(request.widget, request.down);
      case 'set':
        agenda.add({ action: ['set', request.widget, request.value], request: id });
        return 'later';
      case 'command':
        return agenda.add({ action: ['command', request.code, request.agent] });
      case 'reset':
        return agenda.add({ action: ['reset'] });
      case 'mouse':
        this.pointer.move(request, performance.now());
        return true;
      case 'halt':
        this.haltWanted = true;
        agenda.halt();
        return true;
      case 'answer':
        if (this.dialog?.id !== request.dialog || this.answer !== undefined) return false;
        this.answer = acceptAnswer(this.dialog, request.value);
        return this.answer !== undefined;
      case 'settings':
        this.configure(request.settings);
        return true;
    }
  }

  private configure(change: Partial<SessionSettings>): void {
    const settings = { ...this.settings, ...change };
    this.settings = settings;
    this.pace.speed = settings.speed;
    if ('mirrorView' in change || 'mirrorPlots' in change) {
      this.agenda.add({ action: ['mirror', settings.mirrorView, settings.mirrorPlots] });
    }
  }
}
