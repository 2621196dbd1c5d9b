import { exampleRequest } from '../support/example-request.js';
import { apiRoutes, bodySchema, document, exampleBody } from '../support/openapi.js';
import { startTestServer, useServer } from '../support/server.js';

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
