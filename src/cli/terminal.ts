import { createInterface } from 'node:readline/promises';
import { text } from 'node:stream/consumers';
import promptForPassword from '@inquirer/password';
import { OperatorError } from '../common/config/operator-error.js';

export function print(line: string): void {
  process.stdout.write(`${line}\n`);
}

/** On standard error, so that a script can read the result alone. */
export function progress(line: string): void {
  process.stderr.write(`${line}\n`);
}

/** A username must not be able to steer the operator's terminal. */
export function printable(name: string): string {
  return name.replace(
    /[\p{Cc}\u202A-\u202E\u2066-\u2069]/gu,
    (control) => `\\u{${control.charCodeAt(0).toString(16)}}`,
  );
}

/** Never from an argument, which other users of the machine can see. */
export async function readPassword(): Promise<string> {
  if (!process.stdin.isTTY) return (await text(process.stdin)).replace(/\r?\n$/, '');
  const password = await promptForPassword({ message: 'New password:' });
  if (password === (await promptForPassword({ message: 'Once more:' }))) return password;
  throw new OperatorError('The two passwords differ');
}

export async function confirm(question: string): Promise<void> {
  if (!process.stdin.isTTY)
    throw new OperatorError('This cannot be undone. To go ahead without a prompt, add --yes');
  const terminal = createInterface({ input: process.stdin, output: process.stderr });
  const answer = await terminal.question(`${question} [y/N] `).finally(() => {
    terminal.close();
  });
  if (!/^y(es)?$/i.test(answer.trim())) throw new OperatorError('Cancelled');
}
