import type { Dialog, DialogAnswer } from '@hubbub/engine';
import type { OpenDialog, DialogAnswer as TeacherAnswer } from '@hubbub/protocol';

const PROMPTS = { file: 'Choose a file.', 'new-file': 'Name the new file.', directory: 'Choose a folder.' };

export function describeDialog(id: number, dialog: Dialog): OpenDialog {
  return {
    id,
    kind: dialog.kind,
    message: 'text' in dialog ? dialog.text : PROMPTS[dialog.kind],
    choices: dialog.kind === 'one-of' ? dialog.choices : [],
    initial: dialog.kind === 'input' ? dialog.initial : undefined,
  };
}

/** The answer that the model gets, or undefined if the value does not answer this kind of dialog. */
export function acceptAnswer(dialog: OpenDialog, value: TeacherAnswer): DialogAnswer | undefined {
  switch (dialog.kind) {
    case 'message':
      return null;
    case 'yes-or-no':
      return typeof value === 'boolean' ? value : undefined;
    case 'input':
      return typeof value === 'string' ? value : undefined;
    case 'one-of':
      return typeof value === 'number' && Object.hasOwn(dialog.choices, value) ? value : undefined;
    default:
      return value === false || (typeof value === 'string' && value !== '') ? value : undefined;
  }
}
