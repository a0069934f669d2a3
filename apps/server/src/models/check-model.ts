import { CODE_SOURCE, CompileError, compileModel, decodeText, positionOf, readModel } from '@hubbub/lang';
import type { ModelCheck, ModelProblem } from '@hubbub/protocol';
import type { Bundle } from './bundles.ts';
import { allCode, fileKey, namedInCode } from './named-files.ts';
import { summarize } from './summary.ts';

/** How much of a long line is kept on each side of a fault. */
const CONTEXT = 80;
const MOST_MISSING = 20;

export function mainFileOf({ mainPath, files }: Bundle): Uint8Array {
  const main = files.find((file) => file.path === mainPath);
  if (!main) throw new Error(`The bundle lacks its model, ${mainPath}.`);
  return main.content;
}

/** Compiles a model's own code. A fault in a widget's code stops only that widget, so it does not count here. */
export function checkModel(bundle: Bundle): { info: string; check: ModelCheck } {
  const model = readModel(mainFileOf(bundle));
  const files = new Map(bundle.files.map((file) => [fileKey(file.path), file.content]));
  const problems: ModelProblem[] = [];
  const missing = new Set<string>();
  const needed = namedInCode(allCode(model)).needed;
  const bundled = new Set(
    model.resources.flatMap(({ name, extension }) => [name, `${name}.${extension}`].map(fileKey)),
  );

  function readInclude(path: string): string | undefined {
    const content = files.get(fileKey(path));
    if (!content) missing.add(path);
    return content && decodeText(content);
  }
  try {
    compileModel(model, { readInclude });
  } catch (error) {
    if (!(error instanceof CompileError)) throw error;
    problems.push(describe(error));
  }
  const known = new Set([...files.keys(), ...bundled, ...[...missing].map(fileKey)]);
  for (const name of needed) if (!known.has(fileKey(name))) missing.add(name);

  const check: ModelCheck = {
    problems,
    isActivity: model.clientWidgets.length > 0,
    summary: summarize(model.info),
    missingFiles: [...missing].slice(0, MOST_MISSING),
  };
  return { info: model.info, check };
}

function describe({ message, span, suggestion }: CompileError): ModelProblem {
  const { line, column } = positionOf(span);
  const textColumn = Math.max(1, column - CONTEXT);
  const rest = span.source.text.slice(span.start - (column - textColumn), span.start + 2 * CONTEXT);
  return {
    message: suggestion ? `${message} Did you mean ${suggestion}?` : message,
    source: span.source.name === CODE_SOURCE ? '' : span.source.name,
    line,
    column,
    length: Math.min(span.end - span.start, CONTEXT),
    text: rest.split(/[\r\n]/)[0],
    textColumn,
  };
}
