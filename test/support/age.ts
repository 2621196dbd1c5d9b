import { join } from 'node:path';
import { findProgram } from '../../scripts/processes.js';
import { run } from './installed.js';
import { newFolder } from './storage.js';

const HOW_TO_INSTALL = 'On Debian: apt install age';

/** The reference program, which shares no code with the library that the server uses. */
export const age = (...args: string[]) => run('.', findProgram(['age'], HOW_TO_INSTALL), ...args);

export type Key = Awaited<ReturnType<typeof newKey>>;

export async function newKey() {
  const keygen = findProgram(['age-keygen'], HOW_TO_INSTALL);
  const file = join(await newFolder(), 'key.txt');
  await run('.', keygen, '-o', file);
  return { file, recipient: (await run('.', keygen, '-y', file)).trim() };
}
