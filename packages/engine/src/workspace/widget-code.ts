import { CompileError, type Source } from '@hubbub/lang';

/** One piece of a widget's code. A piece that does not compile keeps its error, and disturbs no other. */
export class WidgetCode<Compiled> {
  readonly compiled: Compiled | undefined;
  readonly error: CompileError | undefined;

  /** `where` names the piece to people, as in `button "go"`. Blank text gives neither code nor an error. */
  constructor(
    readonly where: string,
    text: string,
    compile: (source: Source) => Compiled,
  ) {
    try {
      if (text.trim() !== '') this.compiled = compile({ name: where, text });
    } catch (error) {
      if (!(error instanceof CompileError)) throw error;
      this.error = error;
    }
  }
}
