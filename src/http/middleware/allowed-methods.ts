import { METHODS } from 'node:http';
import { MethodNotAllowedException } from '@nestjs/common';
import type { Application, RequestHandler } from 'express';
import { registeredRoutesOf } from '../../common/internals/express.js';
import { HTTP_MESSAGES } from '../http.messages.js';

interface Resource {
  pattern: RegExp;
  methods: Set<string>;
}

/** Answers 405 where the path has routes, but none for the method. Express would say 404. */
export function refuseWrongMethod(): RequestHandler {
  let resources: Resource[] | undefined;
  return (request, response, next): void => {
    // On first use, because Nest adds the routes after the middleware.
    resources ??= resourcesOf(request.app);
    const { path, method } = request;
    const allowed = resources.find(({ pattern }) => pattern.test(path))?.methods;
    if (allowed && !allowed.has(method)) {
      const list = [...allowed].sort();
      response.set('Allow', list.join(', '));
      throw new MethodNotAllowedException(
        HTTP_MESSAGES.methodNotAllowed({ method, allowed: list }),
      );
    }
    next();
  };
}

function resourcesOf(app: Application): Resource[] {
  const methodsByPath = new Map<string, string[]>();
  for (const route of registeredRoutesOf(app)) {
    const methods = Object.keys(route.methods).map((method) => method.toUpperCase());
    // A route for every method is Nest's own 404.
    if (methods.length === METHODS.length) continue;
    if (methods.includes('GET')) methods.push('HEAD');
    methodsByPath.set(route.path, [...(methodsByPath.get(route.path) ?? []), ...methods]);
  }
  // /entries/batch before /entries/:id.
  const hasParameter = (path: string): number => Number(path.includes(':'));
  return [...methodsByPath]
    .sort(([a], [b]) => hasParameter(a) - hasParameter(b))
    .map(([path, methods]) => ({ pattern: patternOf(path), methods: new Set(methods) }));
}

/** As the router matches: in any letter case, and with or without a slash at the end. */
function patternOf(path: string): RegExp {
  const source = path.replace(/\/$/, '').replaceAll('.', '\\.').replace(/:\w+/g, '[^/]+');
  return new RegExp(`^${source}/?$`, 'i');
}
