import { execFileSync } from 'node:child_process';
import { copyFile, mkdir, mkdtemp, rm, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import openapiTypescript, { astToString } from 'openapi-typescript';
import { start } from '../../scripts/processes.js';
import { exampleRequest } from '../support/example-request.js';
import { apiRoutes, bodySchema, document, exampleBody } from '../support/openapi.js';
import { startTestServer, useServer } from '../support/server.js';
import { afterwards } from '../support/storage.js';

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
        `${Object.keys(route.methods).join().toUpperCase()} ${route.path.replace(/:(\w+)/g, '{$1}')}`,
    );
  // Nest mounts a controller's middleware as a second route.
  expect([...new Set(served)].sort()).toEqual(
    apiRoutes.map(({ method, path }) => `${method} ${path}`).sort(),
  );
});

const [registration, ...others] = apiRoutes.filter(bodySchema);

/** These need a token, a code or a cookie that works once, and so cannot have an example. */
const NEEDS_A_SECRET = /^POST \/auth\/(refresh|totp\/|browser\/sso\/)|^DELETE \/auth\/totp/;

test.each(others.filter(({ name }) => !NEEDS_A_SECRET.test(name)))(
  'the example of $name succeeds as it stands',
  async (route) => {
    const { anonymous, stop } = await startTestServer();
    // Both ways to register have the same example, and a name can be taken once.
    const own = route.path.endsWith('/register') && { username: 'someone else' };
    const account = { ...exampleBody(registration!), ...own };
    const user = anonymous.as((await anonymous.post(registration!.path, account)).accessToken);
    const { path, body } = await exampleRequest(user, route);
    expect(await user.status(route.method, path, body)).toBeLessThan(300);
    await stop();
  },
);

test.each(apiRoutes.filter(({ method }) => method === 'GET'))(
  "the examples of $name's parameters succeed together",
  async (route) => {
    const user = await server.register();
    const { path } = await exampleRequest(user, route);
    const examples = route.spec.parameters
      .filter(({ schema, in: place }: any) => schema.examples && place === 'query')
      .map(({ name, schema }: any) => [name, String(schema.examples[0])]);
    expect(await user.status('GET', `${path}?${new URLSearchParams(examples)}`)).toBe(200);
  },
);

describe('for generated clients', () => {
  const successes = apiRoutes.map(({ name, spec }) => ({
    name,
    answers: Object.entries<any>(spec.responses)
      .filter(([status]) => status.startsWith('2'))
      .map(([, answer]) => answer),
  }));

  test('the successes of a route have one type, so that its result has too', () => {
    const typesOf = (answers: any[]) =>
      new Set(answers.map(({ content }) => JSON.stringify(content)));
    expect(successes.filter(({ answers }) => typesOf(answers).size !== 1)).toEqual([]);
  });

  test('each success says what it is, and has a type if it has a body', () => {
    for (const { description, content = {} } of successes.flatMap(({ answers }) => answers)) {
      expect(description).not.toMatch(/^(Done|Created)?\.?$/);
      for (const { schema } of Object.values<any>(content))
        expect(schema.$ref ?? schema.type).toBeDefined();
    }
  });

  test('each choice of values has a name', () => {
    const fields = Object.values<any>(document.components.schemas).map(
      ({ properties }) => properties,
    );
    expect(JSON.stringify([fields, document.paths])).not.toMatch(/"enum":\[[^\]]*,/);
  });

  test('`only` and `exclude` have examples', () => {
    const parameters = apiRoutes
      .flatMap(({ spec }) => spec.parameters)
      .filter(({ name }) => ['only', 'exclude'].includes(name));
    expect(new Set(parameters.map(({ schema }) => typeof schema.examples[0]))).toEqual(
      new Set(['string']),
    );
  });

  test('a PATCH body has no default, which would overwrite what is stored', () => {
    const patches = apiRoutes.filter(({ method }) => method === 'PATCH').map(bodySchema);
    expect(patches).not.toEqual([]);
    expect(JSON.stringify(patches)).not.toContain('"default"');
  });
});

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
