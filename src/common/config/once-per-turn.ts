import type { DestinationStream } from 'pino';

/** Joins the lines of one turn of the event loop. A write for each would be a tenth of a small request. */
export function oncePerTurn(destination: DestinationStream): DestinationStream {
  let lines = '';
  const flush = (): void => {
    if (lines) destination.write(lines);
    lines = '';
  };
  // Before pino's own listener, which writes out what it has been given by then.
  process.prependOnceListener('exit', flush);
  return {
    write(line: string): void {
      if (!lines) setImmediate(flush);
      lines += line;
    },
  };
}
