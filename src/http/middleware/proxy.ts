import type { Logger } from '@nestjs/common';
import type { RequestHandler } from 'express';
import { trustsAsProxy } from '../../common/internals/express.js';
import { API_PREFIX } from '../paths.js';

const FORWARDING_HEADERS = ['x-forwarded-for', 'forwarded', 'x-real-ip'];
/** These stay as they are even under a PUBLIC_URL that ends in /api, /health or /app. */
const OWN_PATHS = new RegExp(
  `^/(${API_PREFIX}/|health/(live|ready)\\b|app/(assets/|[\\w-]+\\.\\w+(\\?|$)))`,
);

/** A proxy may strip PUBLIC_URL's path or pass it on. The routes see neither. */
export function stripBasePath(basePath: string): RequestHandler {
  return (request, _response, next): void => {
    const { url } = request;
    const rest = url.slice(basePath.length);
    if (url.startsWith(basePath) && /^($|[/?])/.test(rest) && !OWN_PATHS.test(url)) {
      request.url = rest.startsWith('/') ? rest : `/${rest}`;
    }
    next();
  };
}

/** All clients of such a proxy share its address, so one's wrong passwords lock out the others. */
export function warnOfUntrustedProxy(logger: Logger): RequestHandler {
  let warned = false;
  return (request, _response, next): void => {
    if (!warned && FORWARDING_HEADERS.some((name) => name in request.headers)) {
      const peer = request.socket.remoteAddress;
      if (peer !== undefined && !trustsAsProxy(request.app, peer)) {
        warned = true;
        logger.warn(
          'A forwarded request came from a peer that TRUST_PROXY does not cover. If that is your proxy, add it: until then all clients share one limit on wrong passwords',
          { peer },
        );
      }
    }
    next();
  };
}
