import { excerpt, ModelFileError } from './errors.ts';

export interface Position {
  readonly line: number;
  readonly column: number;
}

/** Where a piece of code starts in the file, and how the file writes its special characters. */
export interface Place {
  readonly start: number;
  readonly quoting: 'none' | 'backslash' | 'xml';
}

const DECIMAL = /^[-+]?(\d+(\.\d*)?|\.\d+)(e[-+]?\d+)?$/i;

export function positionAt(text: string, offset: number): Position {
  let line = 1;
  let lineStart = 0;
  for (let end = text.indexOf('\n'); end !== -1 && end < offset; end = text.indexOf('\n', end + 1)) {
    line++;
    lineStart = end + 1;
  }
  return { line, column: offset - lineStart + 1 };
}

/** A model file's decoded text, and what its reader learns about it on the way. */
export class FileText {
  /** Keyed by the code's path in the model, such as `widgets.3.pens.0.updateCode`. */
  readonly places = new Map<string, Place>();
  /** One sentence for each part of the file that the model does not hold. */
  readonly skipped: string[] = [];

  constructor(readonly text: string) {}

  damaged(offset: number, problem: string): ModelFileError {
    const position = positionAt(this.text, offset);
    return new ModelFileError(`This model file is damaged at line ${position.line}: ${problem}.`, position);
  }

  /** Reads the number that the file has at `offset`. `what` names it in an error. */
  number(text: string | undefined, offset: number, what: string): number {
    if (text === undefined) throw this.damaged(offset, `${what} is missing`);
    const value = DECIMAL.test(text.trim()) ? Number(text) : Number.NaN;
    if (!Number.isFinite(value)) throw this.damaged(offset, `${what} should be a number, but is ${excerpt(text)}`);
    return value;
  }

  /** The position in the file of the character at `offset` in the code that has this path. */
  locate(path: string, offset: number): Position | undefined {
    const place = this.places.get(path);
    if (!place) return undefined;
    const { text } = this;
    if (place.quoting === 'xml') return positionAt(text, skipXmlText(text, place.start, offset));
    let at = place.start;
    for (let left = offset; left > 0; left--) at += place.quoting === 'backslash' && text[at] === '\\' ? 2 : 1;
    return positionAt(text, at);
  }
}

/** Steps over `count` characters of XML content, in which markup counts for none and a reference for its character. */
function skipXmlText(text: string, start: number, count: number): number {
  let at = start;
  let inCdata = false;
  for (let left = count; at < text.length; ) {
    const marker = inCdata ? ']]>' : '<![CDATA[';
    if (text.startsWith(marker, at) && !(inCdata && left <= 0 && !text.startsWith(']]><![CDATA[', at))) {
      at += marker.length;
      inCdata = !inCdata;
    } else if (!inCdata && text.startsWith('<!--', at)) {
      at = text.indexOf('-->', at) + 3;
    } else if (left <= 0) {
      break;
    } else {
      at = !inCdata && text[at] === '&' ? text.indexOf(';', at) + 1 : at + 1;
      left--;
    }
  }
  return at;
}
