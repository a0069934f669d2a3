import { COMMANDS, REPORTERS } from '../../primitives/index.ts';
import { command, reporter, type Signature } from '../../primitives/signature.ts';
import { Type } from '../../primitives/types.ts';
import { isBlock, type Piece } from './outline.ts';

/** Words that NetLogo 5 had and 6 lacks, or that took other inputs. */
const OLD_WORDS: Record<string, Signature> = {
  task: reporter([Type.Command | Type.Reporter], Type.Any),
  'is-command-task?': reporter([Type.Any], Type.Boolean),
  'is-reporter-task?': reporter([Type.Any], Type.Boolean),
  'hubnet-set-client-interface': command([Type.Any, Type.Any]),
  'movie-set-frame-rate': command([Type.Any]),
  'matrix:map': reporter([Type.Reporter, Type.Any], Type.Any),
};

/** The reporters with inputs that come with a breed. `P` stands for its plural name and `S` for its singular. */
const TURTLE_BREED_WORDS = { S: 1, 'P-at': 2, 'P-on': 1, 'is-S?': 1 };
const LINK_BREED_WORDS = {
  S: 2,
  'is-S?': 1,
  'S-with': 1,
  'S-neighbor?': 1,
  'in-S-from': 1,
  'out-S-to': 1,
  'in-S-neighbor?': 1,
  'out-S-neighbor?': 1,
};

/** How many pieces one expression may span, which keeps the cost of converting any text linear. */
export const MAX_REACH = 300;

/** What a NetLogo 5 model's words take as inputs, which tells where an expression ends. */
export class Vocabulary {
  private readonly signatures = new Map<string, Signature>();
  /** Whether some procedures are declared in files that are out of sight. */
  private includesFiles = false;

  constructor(declarations: readonly Piece[]) {
    for (const [name, signature] of Object.entries({ ...COMMANDS, ...REPORTERS, ...OLD_WORDS })) {
      for (const spelling of [name, ...signature.aliases]) this.signatures.set(spelling, signature);
    }
    declarations.forEach(({ word }, index) => {
      this.declare(word, declarations[index + 1], declarations[index + 2]);
    });
  }

  private declare(keyword: string, first: Piece | undefined, second: Piece | undefined): void {
    const anything = (count: number): number[] => Array(Math.min(count, MAX_REACH)).fill(Type.Any);
    if (first && (keyword === 'to' || keyword === 'to-report')) {
      const inputs = anything(isBlock(second) ? second.children.length : 0);
      this.signatures.set(first.word, keyword === 'to' ? command(inputs) : reporter(inputs, Type.Any));
    }
    if (!isBlock(first)) return;
    const names = first.children.map(({ word }) => word);
    if (keyword === '__includes') this.includesFiles = true;
    // A variable may have the name of a primitive that came later.
    if (keyword === 'globals' || keyword.endsWith('-own')) for (const name of names) this.signatures.delete(name);
    if (!/^((un)?directed-link-)?breed$/.test(keyword) || names.length === 0) return;
    for (const [pattern, count] of Object.entries(keyword === 'breed' ? TURTLE_BREED_WORDS : LINK_BREED_WORDS)) {
      const name = pattern.replace(/[PS]/, (letter) => (letter === 'P' ? names[0] : (names[1] ?? '')));
      this.signatures.set(name, reporter(anything(count), Type.Any));
    }
  }

  get(piece: Piece | undefined): Signature | undefined {
    return piece && this.signatures.get(piece.word);
  }

  /** Whether a word may take inputs although no signature says so. */
  isUnknown(piece: Piece): boolean {
    return !this.get(piece) && /^[^\d"([]/.test(piece.word) && (this.includesFiles || piece.word.includes(':'));
  }

  /** The index after `count` expressions that start at `start`. Precedence shapes an expression but never moves its end. */
  skip(pieces: readonly Piece[], start: number, count: number): number {
    // The types of the inputs that are still wanted, with the next one last.
    const wanted: number[] = Array(count).fill(Type.Any);
    let at = start;
    while (wanted.length > 0 && at < Math.min(pieces.length, start + MAX_REACH)) {
      const type = wanted.pop() ?? Type.Any;
      const piece = pieces[at++];
      const signature = this.get(piece);
      // A task's place may hold a bare word, whose inputs come from the caller, as in `reduce + xs`.
      if (takesTask(type) && piece.word !== 'task' && (signature || isBlock(piece))) continue;
      if (signature && !signature.infix && signature.defaultCount > 0) {
        for (let input = signature.defaultCount - 1; input >= 0; input--)
          wanted.push(signature.inputs[input] ?? Type.Any);
      } else if (this.get(pieces[at])?.infix) {
        wanted.push(...(this.get(pieces[at++])?.inputs.slice(1) ?? []));
      }
    }
    return at;
  }
}

export function takesTask(type: number): boolean {
  return type !== 0 && (type & ~(Type.Command | Type.Reporter)) === 0;
}
