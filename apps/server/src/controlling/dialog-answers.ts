import { type Dialog, type DialogAnswer, dump, fromLiteral } from '@hubbub/engine';
import type { Literal } from './api.d.ts';
import { HubbubError } from './errors.ts';

/** Turns a script's answer into the dialog's. Without one, the dialog gets its default. */
export function answerDialog(dialog: Exclude<Dialog, { kind: 'message' }>, given: Literal | undefined): DialogAnswer {
  const unfit = (wanted: string): never => {
    throw new HubbubError(
      'request',
      `The answer to user-${dialog.kind} must be ${wanted}, not ${JSON.stringify(given)}.`,
    );
  };
  switch (dialog.kind) {
    case 'yes-or-no':
      if (given === undefined) return true;
      return typeof given === 'boolean' ? given : unfit('true or false');
    case 'input':
      return given === undefined ? '' : dump(fromLiteral(given), false);
    case 'one-of': {
      if (given === undefined) return 0;
      const index = dialog.choices.indexOf(dump(fromLiteral(given), false));
      return index >= 0 ? index : unfit(`one of ${JSON.stringify(dialog.choices)}`);
    }
    default:
      if (given === undefined || given === false) return false;
      return typeof given === 'string' ? given : unfit('a path or false');
  }
}
