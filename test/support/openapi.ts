import { readFileSync } from 'node:fs';
import { Ajv2020 } from 'ajv/dist/2020.js';
import formats from 'ajv-formats';

export const document = JSON.parse(
  readFileSync(new URL('../../openapi.json', import.meta.url), 'utf8'),
);

export interface Route {
  method: string;
  path: string;
  /** Such as "GET /entries/{id}". */
  name: string;
  spec: any;
}

const routes: Route[] = Object.entries<any>(document.paths).flatMap(([path, item]) =>
  Object.entries<any>(item).map(([verb, spec]) => {
    const method = verb.toUpperCase();
    return { method, path, spec, name: `${method} ${path.replace('/api/v1', '')}` };
  }),
);

export const apiRoutes = routes.filter(({ path }) => path.startsWith('/api/'));

export function resolved(schema: any): any {
  return schema?.$ref ? document.components.schemas[schema.$ref.split('/').pop()] : schema;
}

export function bodySchema(route: Route) {
  return resolved(route.spec.requestBody?.content['application/json']?.schema);
}

export function exampleBody(route: Route) {
  const schema = bodySchema(route);
  return schema?.type === 'array' ? [resolved(schema.items).example] : schema?.example;
}

/** Stricter than the document: a field that it does not list is a leak. */
function validator(partial: boolean) {
  const components = structuredClone(document.components);
  for (const schema of Object.values<any>(components.schemas)) {
    schema.additionalProperties = false;
    if (partial) delete schema.required;
  }
  // Each test file compiles the schemas anew, and these options spare it most of that work.
  const quick = {
    meta: false,
    validateSchema: false,
    inlineRefs: false,
    code: { optimize: false },
  };
  const ajv = new Ajv2020({ strict: false, ...quick });
  formats.default(ajv);
  return ajv.addSchema({ components }, 'api');
}

const validators = { whole: validator(false), partial: validator(true) };

export function assertDocumented(
  method: string,
  url: URL,
  status: number,
  type: string,
  body: unknown,
) {
  const candidates = routes.filter((route) => route.method === method);
  const route =
    candidates.find(({ path }) => path === url.pathname) ??
    candidates.find(({ path }) =>
      new RegExp(`^${path.replaceAll(/\{\w+\}/g, '[^/]+')}$`).test(url.pathname),
    );
  const where = `${method} ${url.pathname} answered ${status}`;
  const noRoute = {
    content: { 'application/json': { schema: { $ref: '#/components/schemas/ErrorDto' } } },
  };
  if (url.searchParams.has('dryRun') && status === route?.spec['x-dry-run-status']) {
    if (body !== '') throw new Error(`${where} with a body`);
    return;
  }
  const response = route ? route.spec.responses[status] : [404, 405].includes(status) && noRoute;
  if (!response)
    throw new Error(`${where}, which openapi.json does not list: ${JSON.stringify(body)}`);
  if (!response.content) {
    if (body !== '') throw new Error(`${where} with a body`);
    return;
  }
  const schema = response.content[type]?.schema;
  if (!schema) throw new Error(`${where} as ${type}, which openapi.json does not list`);
  if (!schema.$ref) return;
  const partial = status < 300 && (url.searchParams.has('only') || url.searchParams.has('exclude'));
  const ajv = partial ? validators.partial : validators.whole;
  if (!ajv.validate(`api${schema.$ref}`, body)) throw new Error(`${where}: ${ajv.errorsText()}`);
}
