// Writes openapi.json from the built server, and the web app's types from that. With --check, fails
// if a file would change.
import { readFile, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import openapiTypescript, { astToString, COMMENT_HEADER } from 'openapi-typescript';
import { inScratchFolder } from '../src/database/backup/scratch.js';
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

// A field with a default may be left out of a request.
const types = astToString(await openapiTypescript(served, { defaultNonNullable: false }));
const files = { 'openapi.json': served, 'web/src/api/schema.d.ts': COMMENT_HEADER + types };

for (const [file, content] of Object.entries(files)) {
  if (!process.argv.includes('--check')) {
    await writeFile(file, content);
  } else if ((await readFile(file, 'utf8')) !== content) {
    console.error(`${file} is out of date: run npm run openapi`);
    process.exitCode = 1;
  }
}
