import { execFileSync } from 'node:child_process';
import { copyFile, mkdir, mkdtemp, rm, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import openapiTypescript, { astToString } from 'openapi-typescript';
import { start } from '../../scripts/processes.js';
import { document } from '../support/openapi.js';
import { useServer } from '../support/server.js';
import { afterwards } from '../support/storage.js';

const server = useServer();

test('a client generated from it compiles, and runs the main flow', async () => {
  // Inside node_modules, where the client's own import resolves.
  await mkdir('node_modules/.cache', { recursive: true });
  const folder = await mkdtemp('node_modules/.cache/typed-client-');
  afterwards(() => rm(folder, { recursive: true }));
  await writeFile(
    join(folder, 'schema.d.mts'),
    astToString(await openapiTypescript(document, { defaultNonNullable: false })),
  );
  await copyFile('test/fixtures/typed-client.mts.txt', join(folder, 'client.mts'));
  const options = [
    '--ignoreConfig',
    '--strict',
    '--skipLibCheck',
    '--module',
    'nodenext',
    '--types',
    'node',
  ];
  execFileSync(
    process.execPath,
    ['node_modules/typescript/bin/tsc', ...options, join(folder, 'client.mts')],
    { stdio: 'inherit' },
  );
  const run = start(process.execPath, [join(folder, 'client.mjs'), server.url]);
  await new Promise((resolve) => run.child.on('close', resolve));
  expect(run.output()).toBe('Bored > Walk > good\n');
});
