import { execFileSync } from 'node:child_process';
import { copyFile, mkdir, mkdtemp, rm, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import openapiTypescript, { astToString } from 'openapi-typescript';
import { start } from '../scripts/processes.js';
import { apiRoutes, bodySchema, document, exampleBody } from './support/openapi.js';
import { startTestServer, useServer } from './support/server.js';
import { afterwards } from './support/storage.js';

const server = useServer();

test('the server serves the committed document', async () => {
  expect(await (await fetch(`${server.url}/docs/openapi.json`)).json()).toEqual(document);
});

test('the document lists every route that the server has', () => {
  const stack: any[] = (server.app.getHttpAdapter().getInstance() as any).router.stack;
  const served = stack
    .filter(
      ({ route }) =>
        typeof route?.path === 'string' &&
        route.path.startsWith('/api/v1/') &&
        !route.path.includes('*'),
    )
    .map(
      ({ route }) =>
        `${Object.keys(route.methods).join().toUpperCase()} ${route.path.replace(':id', '{id}')}`,
    );
  expect(served.sort()).toEqual(apiRoutes.map(({ method, path }) => `${method} ${path}`).sort());
});

const [registration, ...others] = apiRoutes.filter(bodySchema);

// A refresh token works once, so it cannot have an example.
test.each(others.filter(({ name }) => name !== 'POST /auth/refresh'))(
  'the example of $name succeeds as it stands',
  async (route) => {
    const { anonymous, stop } = await startTestServer();
    const user = anonymous.as(
      (await anonymous.post(registration!.path, exampleBody(registration!))).accessToken,
    );
    const entry = await user.log();
    const id = { entries: entry.id, triggers: entry.triggerId, behaviors: entry.behaviorId }[
      route.path.split('/')[3]!
    ];
    expect(
      await user.status(route.method, route.path.replace('{id}', id), exampleBody(route)),
    ).toBeLessThan(300);
    await stop();
  },
);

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
