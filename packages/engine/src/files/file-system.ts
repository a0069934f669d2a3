/** Why a file or a picture could not be used. */
export interface Failure {
  readonly ok: false;
  /** `missing`: the file, or the folder that should hold it, is not there. */
  readonly cause: 'missing' | 'refused' | 'unreadable';
  /** One sentence for the model's user. */
  readonly message: string;
}

export type Answer<T> = { readonly ok: true; readonly value: T } | Failure;

/**
 * The files that a model may use. Calls are synchronous and never throw, and every answer survives JSON unchanged, so a
 * journal can record it. Nothing stays open between calls. A relative path starts at the model's folder.
 */
export interface FileSystem {
  /** The one full name of a path, whether or not the file is there. Messages show it, and open files are known by it. */
  resolve(path: string): string;
  kind(path: string): 'file' | 'folder' | null;
  /** The file's text, whichever encoding it was saved in, without a byte-order mark. Line ends are left as they are. */
  readText(path: string): Answer<string>;
  readBase64(path: string): Answer<string>;
  /** Writes UTF-8, and creates the file if it is not there. */
  writeText(path: string, text: string, mode: 'replace' | 'append'): Answer<null>;
  writeBase64(path: string, base64: string): Answer<null>;
  remove(path: string): Answer<null>;
  /** Makes the folder, and any missing ones above it. */
  makeFolder(path: string): Answer<null>;
  /** What `home-directory` reports. */
  home(): string;
}

const NO_FILES: Failure = { ok: false, cause: 'refused', message: 'This model has no access to files.' };

/** For a host that gives its model no files. */
export const noFiles: FileSystem = {
  resolve: (path) => path,
  kind: () => null,
  readText: () => NO_FILES,
  readBase64: () => NO_FILES,
  writeText: () => NO_FILES,
  writeBase64: () => NO_FILES,
  remove: () => NO_FILES,
  makeFolder: () => NO_FILES,
  home: () => '.',
};
