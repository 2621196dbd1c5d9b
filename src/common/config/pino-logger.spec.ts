import { Logger } from '@nestjs/common';
import { PinoLogger } from './pino-logger.js';

function linesOf(level: any, write: (logger: Logger) => void, context = 'Notes') {
  const lines: any[] = [];
  Logger.overrideLogger(new PinoLogger(level, { write: (line) => lines.push(JSON.parse(line)) }));
  write(new Logger(context));
  return lines;
}

const failure = Object.assign(new TypeError('SECRET\n    at SECRET', { cause: new Error('why') }), {
  code: 'E_BAD',
  parameters: 'SECRET',
});

test.each([
  ['verbose', 'trace'],
  ['debug', 'debug'],
  ['log', 'info'],
  ['warn', 'warn'],
  ['error', 'error'],
  ['fatal', 'fatal'],
] as const)("Nest's %s is pino's %s", (method, level) => {
  expect(
    linesOf('trace', (logger) => {
      logger[method]('hello');
    }),
  ).toEqual([{ level, context: 'Notes', msg: 'hello', time: expect.any(String) }]);
});

test('flat fields are logged, and nested ones are not', () => {
  const [line] = linesOf('info', (logger) => {
    logger.log('saved', { count: 2, row: { name: 'SECRET' } });
  });
  expect(line.count).toBe(2);
  expect(line).not.toHaveProperty('row');
});

test.each([
  ['beside a message', ['failed', failure]],
  ['alone', [failure]],
  ['as a stack', ['failed', new Error('SECRET').stack]],
] as const)('an error given %s keeps its frames and loses its message', (_, [first, ...rest]) => {
  const [line] = linesOf('info', (logger) => {
    logger.error(first, ...rest);
  });
  expect(line.stack[0]).toContain('pino-logger.spec');
  expect(JSON.stringify(line)).not.toContain('SECRET');
});

test('at the debug level an error keeps its message and cause', () => {
  expect(
    linesOf('debug', (logger) => {
      logger.error('failed', failure);
    }),
  ).toMatchObject([{ error: 'TypeError', code: 'E_BAD', message: failure.message, cause: 'why' }]);
});

test("Nest's start-up lines show only at the debug level", () => {
  const write = (logger: Logger) => {
    logger.log('Mapped a route');
  };
  expect(linesOf('info', write, 'RouterExplorer')).toEqual([]);
  expect(linesOf('debug', write, 'RouterExplorer')).toMatchObject([{ level: 'debug' }]);
});
