import type { DestinationStream } from 'pino';

/** Joins the lines of one turn of the event loop. A write for each was a tenth of a small request. */
export function oncePerTurn(destination: DestinationStream): DestinationStream {
  let lines = '';
  const flush = (): void => {
    if (lines) destination.write(lines);
    lines = '';
  };
  // Also after an uncaught error.
  process.once('exit', flush);
  return {
    write(line: string): void {
      if (!lines) setImmediate(flush);
      lines += line;
    },
  };
}
