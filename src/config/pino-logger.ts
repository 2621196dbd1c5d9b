import { type DestinationStream, type Logger, pino } from 'pino';
import { errorCode } from './operator-error.js';
import type { Settings } from './settings.js';

/** Fields are flat on purpose: a request, a row or an error cannot be logged whole by accident. */
type LogFields = Record<string, string | number | undefined>;

export class Log {
  private readonly logger: Logger;

  constructor(level: Settings['logLevel'], destination?: DestinationStream) {
    this.logger = pino(
      {
        level,
        base: undefined,
        timestamp: pino.stdTimeFunctions.isoTime,
        formatters: { level: (label: string): object => ({ level: label }) },
      },
      destination,
    );
  }

  get showsInfo(): boolean {
    return this.logger.isLevelEnabled('info');
  }

  info(message: string, fields: LogFields = {}): void {
    this.logger.info(fields, message);
  }

  warn(message: string, fields: LogFields = {}): void {
    this.logger.warn(fields, message);
  }

  /** Leaves out the error's own message, in which drivers and parsers quote their input. */
  error(message: string, error: unknown, fields: LogFields = {}): void {
    const { name, message: quoted = '', stack = '' } = Object(error) as Partial<Error>;
    const frames = stack.includes(quoted) ? stack.slice(stack.indexOf(quoted) + quoted.length) : '';
    const at = frames.split('\n').filter((line) => line.startsWith('    at '));
    this.logger.error({ ...fields, error: name, code: errorCode(error), stack: at }, message);
  }
}
