// Builds web/ into dist/web, unless nothing that goes into it has changed. Plain JavaScript, like prepare.js.
import { createHash } from 'node:crypto';
import { existsSync, readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import process from 'node:process';

// Beside the files that it describes, so that it goes when they do. Dot files are not served.
const STAMP = 'dist/web/.inputs';

function hashOfInputs() {
  const sources = ['web', 'locales'].flatMap((folder) =>
    readdirSync(folder, { recursive: true }).map((name) => join(folder, name)),
  );
  const hash = createHash('sha256');
  for (const file of ['package-lock.json', ...sources.sort()]) {
    if (existsSync(file) && statSync(file).isFile()) hash.update(file).update(readFileSync(file));
  }
  return hash.digest('hex');
}

const inputs = hashOfInputs();
if (!existsSync(STAMP) || readFileSync(STAMP, 'utf8') !== inputs) {
  // With any other value, Vite would bundle React's development build.
  process.env.NODE_ENV = 'production';
  const { build } = await import('vite');
  await build({ root: 'web', logLevel: 'warn' });
  writeFileSync(STAMP, inputs);
}
