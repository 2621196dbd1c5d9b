#!/usr/bin/env node
import 'reflect-metadata';
import { createProgram } from './cli/program.js';
import { describeFailure, wantsDebugging } from './common/config/describe-failure.js';

// A reader such as `head` may leave before the output ends.
process.stdout.on('error', () => undefined);

try {
  // Not commander's default command, which would take a mistyped one for an argument.
  const args = process.argv.slice(2);
  await createProgram().parseAsync(args.length > 0 ? args : ['serve'], { from: 'user' });
} catch (error) {
  process.stderr.write(`habit-journal: ${describeFailure(error)}\n`);
  if (wantsDebugging()) console.error(error);
  process.exitCode = 1;
}

// Sockets to a database that has gone silent would keep the process alive.
setTimeout(() => process.stdout.write('', () => process.exit()), 1000).unref();
