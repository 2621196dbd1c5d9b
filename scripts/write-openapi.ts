// Writes openapi.json from the built server. With --check, fails if the file would change.
import { readFile, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { inScratchFolder } from '../src/database/backup/archive.js';
import { startBuiltServer } from './built-server.js';

const served = await inScratchFolder(tmpdir(), async (folder) => {
  const server = await startBuiltServer({ DATA_DIR: folder });
  try {
    const response = await fetch(`${server.url}/docs/openapi.json`);
    if (!response.ok) throw new Error(`The server answered ${response.status}: ${server.output()}`);
    return `${JSON.stringify(await response.json(), null, 2)}\n`;
  } finally {
    await server.stop();
  }
});

if (!process.argv.includes('--check')) {
  await writeFile('openapi.json', served);
} else if ((await readFile('openapi.json', 'utf8')) !== served) {
  console.error('openapi.json is out of date: run npm run openapi');
  process.exitCode = 1;
}
