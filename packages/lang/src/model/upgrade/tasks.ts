import { Type } from '../../primitives/types.ts';
import { type Edit, insert } from './edits.ts';
import { type Group, isBlock, type Piece } from './outline.ts';
import { MAX_REACH, takesTask, type Vocabulary } from './vocabulary.ts';

/** The task that `?`, `?1` and `?2` belong to at some point in the code. */
interface Task {
  /** One question mark for each level of nesting, because an inner input may not hide an outer one. */
  readonly prefix: string;
  inputCount: number;
}

/** The edits that turn tasks into anonymous procedures: `map [? + 1] xs` into `map [ ?1 -> ?1 + 1] xs`. */
export function taskEdits(code: readonly Piece[], vocabulary: Vocabulary): Edit[] {
  const edits: Edit[] = [];

  const visit = (pieces: readonly Piece[], task: Task | undefined, inParentheses: boolean): void => {
    const inner = (): Task => ({ prefix: `${task?.prefix ?? ''}?`, inputCount: 0 });
    const taskBlocks = new Set<Piece | undefined>();
    pieces.forEach((piece, index) => {
      const input = /^\?([1-9]\d?)?$/.exec(piece.word);
      if (input && task) {
        const number = Number(input[1] ?? 1);
        task.inputCount = Math.max(task.inputCount, number);
        edits.push({ ...piece, text: task.prefix + number });
      } else if (piece.word === 'task' && index + 1 < pieces.length) {
        const body = pieces[index + 1];
        edits.push({ ...piece, end: body.start === piece.end + 1 ? body.start : piece.end, text: '' });
        if (isBlock(body)) taskBlocks.add(body);
        else edits.push(...spellOut(body, inner(), vocabulary));
      } else if (isBlock(piece) && taskBlocks.has(piece) && !hasArrow(piece)) {
        const own = inner();
        visit(piece.children, own, false);
        // Where a task is no primitive's input, only an arrow tells it from a list.
        const needsArrow = pieces[index - 1].word === 'task' || own.inputCount > 0;
        if (needsArrow) edits.push(insert(piece.start + 1, ` ${arrow(own)} `));
      } else if ('children' in piece) {
        visit(piece.children, hasArrow(piece) ? undefined : task, piece.word === '(');
      } else {
        taskBlocks.add(taskInput(pieces, index, inParentheses, vocabulary));
      }
    });
  };

  visit(code, undefined, false);
  return edits;
}

function hasArrow({ children }: Group): boolean {
  return children[0]?.word === '->' || children[1]?.word === '->';
}

function inputNames({ prefix, inputCount }: Task): string[] {
  return Array.from({ length: inputCount }, (_, index) => prefix + (index + 1));
}

function arrow(task: Task): string {
  const names = inputNames(task).join(' ');
  return task.inputCount === 1 ? `${names} ->` : `[${names}] ->`;
}

/** `task +` is `[ [?1 ?2] -> ?1 + ?2 ]`. */
function spellOut(word: Piece, task: Task, vocabulary: Vocabulary): Edit[] {
  const signature = vocabulary.get(word);
  task.inputCount = signature?.defaultCount ?? 0;
  const names = inputNames(task);
  const left = signature?.infix ? names.splice(0, 1) : [];
  return [
    insert(word.start, ['[', arrow(task), ...left, ''].join(' ')),
    insert(word.end, ['', ...names, ']'].join(' ')),
  ];
}

/** The piece in the place where the word at `index` takes a task, if it takes one. */
function taskInput(
  pieces: readonly Piece[],
  index: number,
  inParentheses: boolean,
  vocabulary: Vocabulary,
): Piece | undefined {
  const signature = vocabulary.get(pieces[index]);
  // `run` and `runresult` take a string or a task.
  const position = signature?.inputs.findIndex((type) => takesTask(type & ~Type.String)) ?? -1;
  if (!signature || position === -1) return undefined;
  // `(foreach xs ys [ ... ])` takes any number of lists first.
  if (inParentheses && index === 0 && signature.repeat !== -1 && signature.repeat < position) return pieces.at(-1);
  let at = vocabulary.skip(pieces, index + 1, position);
  // The inputs of an extension's word or an included procedure look like further expressions.
  if (pieces.slice(index + 1, at).some((piece) => vocabulary.isUnknown(piece))) {
    const isTask = (): boolean => isBlock(pieces[at]) && pieces[at + 1]?.word !== 'of';
    const limit = Math.min(pieces.length, index + MAX_REACH);
    while (at < limit && !isTask() && vocabulary.get(pieces[at])?.returns !== 0) at = vocabulary.skip(pieces, at, 1);
  }
  return pieces[at];
}
