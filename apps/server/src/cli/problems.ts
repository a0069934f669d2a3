import { dirname, isAbsolute, join } from 'node:path';
import {
  type CheckedModel,
  CODE_SOURCE,
  CompileError,
  compileModel,
  decodeText,
  locateInIncludedCode,
  type ModelFile,
} from '@hubbub/lang';
import type { AgentKind, Widget } from '@hubbub/protocol';
import { userFiles } from '../host-io/user-files.ts';

/** A fault, at the place where an editor shows it. */
export interface Problem {
  readonly file: string;
  readonly line: number;
  readonly column: number;
  readonly message: string;
}

interface WidgetCode {
  /** Leads from the widget to the code, for `ModelFile.locate`. */
  readonly field: string;
  readonly text: string;
  readonly as: 'commands' | 'reporter';
  readonly agent?: AgentKind;
}

const FILE_START = { line: 1, column: 1 };

/** Gives the text of a file that the model at `path` includes. */
function includeReader(path: string): (name: string) => string | undefined {
  const files = userFiles(dirname(path));
  return (name) => {
    const answer = files.readText(files.resolve(name));
    return answer.ok ? decodeText(answer.value) : undefined;
  };
}

/** The first error in the model's own code or, if that compiles, the first in each piece of its widgets' code. */
export function findProblems(path: string, file: ModelFile): Problem[] {
  const readInclude = includeReader(path);
  let checked: CheckedModel;
  try {
    checked = compileModel(file.model, { readInclude });
  } catch (error) {
    if (!(error instanceof CompileError)) throw error;
    const { source, start } = error.span;
    const included = /\.nls$/i.test(source.name) ? readInclude(source.name) : undefined;
    if (included === undefined) return [{ file: path, ...locateInModel(file, error), message: error.message }];
    const includedPath = isAbsolute(source.name) ? source.name : join(dirname(path), source.name);
    return [{ file: includedPath, ...locateInIncludedCode(file.model, included, start), message: error.message }];
  }
  return file.model.widgets.flatMap((widget, index) =>
    codeOf(widget).flatMap(({ field, text, as, agent = 'observer' }): Problem[] => {
      try {
        if (text.trim() !== '') checked[as]({ name: widget.kind, text }, agent);
        return [];
      } catch (error) {
        if (!(error instanceof CompileError)) throw error;
        const position = file.locate(`widgets.${index}.${field}`, error.span.start) ?? FILE_START;
        return [{ file: path, ...position, message: error.message }];
      }
    }),
  );
}

function locateInModel({ model, locate }: ModelFile, { span }: CompileError): Pick<Problem, 'line' | 'column'> {
  if (span.source.name === CODE_SOURCE) return locate('code', span.start) ?? FILE_START;
  // The diagram's code holds each figure's expression as written, so the longest one around the fault is its source.
  const [found] = (model.systemDynamics?.figures ?? [])
    .flatMap((figure, index) => {
      if (!('expression' in figure)) return [];
      const { length } = figure.expression;
      const offset = span.start - span.source.text.lastIndexOf(figure.expression, span.start);
      return offset < length ? [{ index, offset, length }] : [];
    })
    .sort((a, b) => b.length - a.length);
  const inFigure = found && locate(`systemDynamics.figures.${found.index}.expression`, found.offset);
  return inFigure ?? locate('systemDynamicsCode', 0) ?? FILE_START;
}

function codeOf(widget: Widget): WidgetCode[] {
  switch (widget.kind) {
    case 'button':
      return [{ field: 'code', text: widget.code, as: 'commands', agent: widget.agent }];
    case 'monitor':
      return [{ field: 'code', text: widget.code, as: 'reporter' }];
    case 'slider':
      return (['min', 'max', 'step'] as const).map((field) => ({ field, text: widget[field], as: 'reporter' }));
    case 'plot':
      return [widget, ...widget.pens].flatMap((owner, index) =>
        (['setupCode', 'updateCode'] as const).map((name) => ({
          field: index === 0 ? name : `pens.${index - 1}.${name}`,
          text: owner[name],
          as: 'commands',
        })),
      );
    default:
      return [];
  }
}
