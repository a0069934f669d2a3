// The bodies of the server's HTTP API, under /api. Times are ISO 8601 text.

/** The body of every answer whose status is 400 or more. */
export interface ApiFailure {
  /** A sentence to show as it is. */
  readonly message: string;
}

export type Role = 'admin' | 'teacher';

export interface Account {
  readonly id: string;
  readonly name: string;
  readonly email: string;
  readonly role: Role;
}

/** `GET /api/me` */
export interface Identity {
  readonly account: Account | null;
  /** True until the first admin's account is made. */
  readonly needsAdmin: boolean;
}

export interface Invitation {
  readonly id: string;
  readonly role: Role;
  readonly name: string;
  readonly expiresAt: string;
}

/** `POST /api/invitations`. The link is given only this once. */
export interface NewInvitation extends Invitation {
  readonly url: string;
}

/** `GET /api/people` */
export interface People {
  readonly accounts: readonly Account[];
  readonly invitations: readonly Invitation[];
}

export interface FileEntry {
  /** Relative, with `/` between folders. */
  readonly path: string;
  readonly size: number;
}

/** A compile error. Lines and columns count from 1. */
export interface ModelProblem {
  readonly message: string;
  /** The included file or the widget that it is in. Empty for the model's own code. */
  readonly source: string;
  readonly line: number;
  readonly column: number;
  /** How many characters of the line are at fault. */
  readonly length: number;
  /** The line of code, or for a long one the part from `textColumn` on. */
  readonly text: string;
  readonly textColumn: number;
}

/** What reading and compiling one version of a model found. */
export interface ModelCheck {
  /** A model with any of these cannot be launched. */
  readonly problems: readonly ModelProblem[];
  /** Whether it has an interface for students. */
  readonly isActivity: boolean;
  /** The opening of its Info text, as plain text. */
  readonly summary: string;
  /** Files that the code reads by name and that are not among its side files. */
  readonly missingFiles: readonly string[];
}

/** `GET /api/models` lists these: each model at its latest version. */
export interface LibraryModel extends ModelCheck {
  readonly id: string;
  readonly title: string;
  readonly builtIn: boolean;
  readonly version: number;
  readonly updatedAt: string;
  readonly mainPath: string;
  readonly files: readonly FileEntry[];
}

export function needsMending({ builtIn, problems, missingFiles }: LibraryModel): boolean {
  return !builtIn && (problems.length > 0 || missingFiles.length > 0);
}

/** `POST /api/models`, and `POST /api/models/:id/versions` */
export interface UploadResult {
  readonly models: readonly LibraryModel[];
  /** Files among several that are named like models and are none. */
  readonly refused: readonly { readonly path: string; readonly message: string }[];
}

/** The limits of one upload. Sizes count a zip's contents as well as the zip. */
export const UPLOAD_LIMITS = { bytes: 50 * 2 ** 20, files: 1000, models: 50 } as const;

/**
 * `GET /api/sessions` lists these, newest first. `POST /api/sessions/:id/end` ends one.
 * `POST /api/sessions/:id/put-away` stops one and keeps its code, seats and world, and
 * `POST /api/sessions/:id/continue` starts it again. All three answer with the summary.
 */
export interface SessionSummary {
  readonly id: string;
  readonly code: string;
  readonly title: string;
  readonly createdAt: string;
  readonly endedAt: string | null;
  /** Set while the class is put away. */
  readonly putAwayAt: string | null;
  /** Why the server stopped the class, or empty. */
  readonly failure: string;
}

/**
 * `GET /api/sessions/:id`, and the answer to `POST /api/sessions`.
 *
 * `GET /api/sessions/:id/files` lists the session's folder as `FileEntry[]`, and `GET /api/sessions/:id/files/PATH`
 * downloads from it. `POST /api/sessions/:id/files` (multipart) adds files, and answers with their `FileEntry[]`.
 * `GET /api/sessions/:id/events?format=jsonl|csv|xml` downloads the record.
 */
export interface SessionDetails extends SessionSummary {
  /** One link for each address that students might reach, the likeliest first. Never empty. */
  readonly joinUrls: readonly string[];
  /** Markdown. */
  readonly info: string;
  readonly files: readonly FileEntry[];
}
