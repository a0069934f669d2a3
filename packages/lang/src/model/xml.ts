import { parseXml, XmlElement, XmlError } from '@rgrove/parse-xml';
import { excerpt, ModelFileError } from './errors.ts';
import { type FileText, positionAt } from './file-text.ts';

/** NetLogo 7 breaks up a `]]>` in its text with this private-use character. */
const BROKEN_CDATA_END = ']]\uE000>';

/** An element whose typed accessors throw a `ModelFileError` that names its line. */
export class Tag {
  constructor(
    readonly file: FileText,
    private readonly element: XmlElement,
    /** Where the parsed XML starts in the file. */
    private readonly base: number,
  ) {}

  /** Parses a part of the file. Entities that a document type declares are never expanded or fetched. */
  static parse(file: FileText, start: number, end: number): Tag {
    const xml = file.text.slice(start, end);
    const lead = xml.length - xml.trimStart().length;
    try {
      const { root } = parseXml(xml.slice(lead), { includeOffsets: true });
      return new Tag(file, root as XmlElement, start + lead);
    } catch (error) {
      if (error instanceof RangeError) throw file.damaged(start, 'its XML is nested too deeply');
      if (!(error instanceof XmlError)) throw error;
      const problem = error.message.split(' (line ')[0].slice(0, 200);
      const first = positionAt(file.text, start + lead);
      const position = { line: first.line + error.line - 1, column: error.column };
      const rootName = /<([a-z]\w*)/i.exec(xml)?.[1];
      const summary = xml.includes(`</${rootName}`) ? 'has bad XML at' : 'is cut short. Its XML breaks off at';
      throw new ModelFileError(`This model file ${summary} line ${position.line}: ${problem}.`, position);
    }
  }

  get name(): string {
    return this.element.name;
  }

  /** The element as the file has it. */
  get source(): string {
    return this.file.text.slice(this.start, this.base + this.element.end);
  }

  private get start(): number {
    return this.base + this.element.start;
  }

  get text(): string {
    return this.element.text.replaceAll(BROKEN_CDATA_END, ']]>');
  }

  children(name?: string): Tag[] {
    const found: Tag[] = [];
    for (const child of this.element.children) {
      if (child instanceof XmlElement && (name === undefined || child.name === name)) {
        found.push(new Tag(this.file, child, this.base));
      }
    }
    return found;
  }

  child(name: string): Tag | undefined {
    return this.children(name)[0];
  }

  damaged(problem: string): ModelFileError {
    return this.file.damaged(this.start, problem);
  }

  has(attribute: string): boolean {
    return this.element.attributes[attribute] !== undefined;
  }

  string(attribute: string, fallback = ''): string {
    return this.element.attributes[attribute] ?? fallback;
  }

  number(attribute: string, fallback?: number): number {
    const text = this.element.attributes[attribute];
    if (text === undefined && fallback !== undefined) return fallback;
    return this.file.number(text, this.start, `"${attribute}" of <${this.name}>`);
  }

  numericText(): number {
    return this.file.number(this.text, this.start, `the value of <${this.name}>`);
  }

  boolean(attribute: string, fallback = false): boolean {
    return this.oneOf(attribute, ['true', 'false'], fallback ? 'true' : 'false') === 'true';
  }

  /** `choices` are in lower case. The file's may be in any. */
  oneOf<Choice extends string>(attribute: string, choices: readonly Choice[], fallback: Choice): Choice {
    const text = this.string(attribute, fallback);
    const choice = text.trim().toLowerCase() as Choice;
    if (choices.includes(choice)) return choice;
    throw this.damaged(`"${attribute}" of <${this.name}> should be ${choices.join(' or ')}, but is ${excerpt(text)}`);
  }

  /** The element's text, noted as the code that has this path in the model. */
  code(path: string): string {
    const first = this.element.children[0];
    const opening = /<(?:[^>"']|"[^"]*"|'[^']*')*>/y;
    opening.lastIndex = this.start;
    const start = first && opening.test(this.file.text) ? opening.lastIndex : this.start;
    this.file.places.set(path, { start, quoting: 'xml' });
    return this.text;
  }

  /** An attribute's value, noted as the code that has this path in the model. */
  codeAttribute(attribute: string, path: string, fallback: string): string {
    const found = new RegExp(`\\s${attribute}\\s*=\\s*["']`).exec(this.source);
    if (found) this.file.places.set(path, { start: this.start + found.index + found[0].length, quoting: 'xml' });
    return this.string(attribute, fallback);
  }
}
