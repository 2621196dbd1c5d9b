import type { LoggerService } from '@nestjs/common';
import { type DestinationStream, type Level, pino } from 'pino';
import { errorCode } from './operator-error.js';
import type { Settings } from './settings.js';

/** Nest names every module and route as it starts, and repeats why a start failed. */
const NEST_STARTUP =
  /^(Nest(Factory|Application)|InstanceLoader|RoutesResolver|RouterExplorer|ExceptionHandler|TypeOrmModule)$/;

/** Where Nest's `Logger` writes: lines of JSON, which hold no journal text above the debug level. */
export class PinoLogger implements LoggerService {
  private readonly pino: pino.Logger;

  constructor(level: Settings['logLevel'], destination: DestinationStream = pino.destination()) {
    const formatters = { level: (label: string): object => ({ level: label }) };
    const timestamp = pino.stdTimeFunctions.isoTime;
    this.pino = pino({ level, base: undefined, timestamp, formatters }, destination);
  }

  readonly verbose = this.writerAt('trace');
  readonly debug = this.writerAt('debug');
  readonly log = this.writerAt('info');
  readonly warn = this.writerAt('warn');
  readonly error = this.writerAt('error');
  readonly fatal = this.writerAt('fatal');

  shows(level: Level): boolean {
    return this.pino.isLevelEnabled(level);
  }

  private writerAt(givenLevel: Level): LoggerService['log'] {
    return (message: unknown, ...details: unknown[]): void => {
      // A `Logger` passes its name last.
      const context = typeof details.at(-1) === 'string' ? String(details.pop()) : undefined;
      const level = NEST_STARTUP.test(context ?? '') ? 'debug' : givenLevel;
      if (!this.shows(level)) return;
      if (typeof message !== 'string') details.push(message);
      const fields = { context };
      for (const detail of details) Object.assign(fields, this.fieldsOf(detail));
      this.pino[level](fields, typeof message === 'string' ? message : undefined);
    };
  }

  private fieldsOf(detail: unknown): object {
    // Nest's habit is to pass `error.stack`, which starts with the message.
    const error = Object(typeof detail === 'string' ? { stack: detail } : detail) as Partial<Error>;
    if (error.stack === undefined) {
      // Nothing nested, so that a request or a list of rows is not logged by accident.
      return Object.fromEntries(
        Object.entries(error).filter(([, value]) => typeof value !== 'object'),
      );
    }
    const { name, message = '', stack, cause } = error;
    const frames = stack.includes(message)
      ? stack.slice(stack.indexOf(message) + message.length)
      : '';
    const at = frames.split('\n').filter((line) => line.startsWith('    at '));
    const described = { error: name, code: errorCode(error), stack: at };
    // Drivers and parsers quote their input in their messages.
    if (!this.shows('debug')) return described;
    return {
      ...described,
      message: message || stack,
      cause: (cause as Error | undefined)?.message,
    };
  }
}
