/** A failure whose message tells a person what is wrong and what to do. It is shown as it is, without a stack. */
export class PlainError extends Error {
  /** `status` is the HTTP status, when the failure answers a request. */
  constructor(
    message: string,
    readonly status = 400,
  ) {
    super(message);
  }
}

/** The system's or the database's code for a failure, looking through wrappers. */
export function errorCode(error: unknown): string | undefined {
  if (!(error instanceof Error)) return undefined;
  return 'code' in error && typeof error.code === 'string' ? error.code : errorCode(error.cause);
}
