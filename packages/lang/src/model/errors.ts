/** A file cannot be opened or written as a model. The message is a plain sentence for whoever chose the file. */
export class ModelFileError extends Error {
  override readonly name = 'ModelFileError';
  /** Where the fault is in the file, counted from 1, when it is in one place. */
  readonly line: number | undefined;
  readonly column: number | undefined;

  constructor(message: string, position?: { readonly line: number; readonly column: number }) {
    super(message);
    this.line = position?.line;
    this.column = position?.column;
  }
}

export function threeDimensional(): ModelFileError {
  return new ModelFileError('This is a NetLogo 3D model, and 3D models are not supported.');
}

/** Some of a file's text, short enough to show in a message. */
export function excerpt(text: string): string {
  return JSON.stringify(text.length > 40 ? `${text.slice(0, 40)}…` : text);
}
