/** npm and a terminal may each deliver the same Ctrl+C. */
const ECHO_MS = 2000;

/** Aborts on SIGINT or SIGTERM, so that a command can tidy up. A later signal ends the process at once. */
export function stopSignal(): AbortSignal {
  const stop = new AbortController();
  let firstAt = 0;
  function handle(): void {
    firstAt ||= Date.now();
    if (Date.now() - firstAt > ECHO_MS) process.exit(1);
    stop.abort();
  }
  process.on('SIGINT', handle).on('SIGTERM', handle).on('SIGHUP', handle);
  // Losing the terminal, or the reader of a pipe, must not skip the tidying.
  for (const stream of [process.stdout, process.stderr]) stream.on('error', () => {});
  return stop.signal;
}
