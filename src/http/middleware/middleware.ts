import { randomUUID } from 'node:crypto';
import { constants as zlib } from 'node:zlib';
import { Logger, NotFoundException } from '@nestjs/common';
import type { NestExpressApplication } from '@nestjs/platform-express';
import compression from 'compression';
import type { NextFunction, Request, RequestHandler, Response } from 'express';
import helmet from 'helmet';
import type { Settings } from '../../common/config/settings.js';
import { ErrorFilter } from '../errors/error.filter.js';
import { noSuch } from '../errors/errors.js';
import { refuseWrongMethod } from './allowed-methods.js';
import { stripBasePath, warnOfUntrustedProxy } from './proxy.js';
import { HTTP_MESSAGES } from '../http.messages.js';

export function useMiddleware(app: NestExpressApplication, settings: Settings): void {
  const logger = new Logger('HTTP');
  app.set('trust proxy', settings.trustProxy);
  // Hashing each body is wasted work: the journal has a cheaper tag of its own.
  app.set('etag', false);
  if (settings.basePath) app.use(stripBasePath(settings.basePath));
  app.use(
    warnOfUntrustedProxy(logger),
    afterEachRequest((answered) => {
      logger.log('request', answered);
    }),
    securityHeaders(),
    baseHeaders,
  );
  if (settings.corsOrigins.length > 0) {
    app.enableCors({
      origin: settings.corsOrigins,
      exposedHeaders: [
        'Allow',
        'Content-Disposition',
        'ETag',
        'Location',
        'Retry-After',
        'X-Request-Id',
      ],
      maxAge: 7200,
    });
  }
  app.use(refuseMalformedPath, refuseWrongMethod(), compressLargeBodies());
}

/** Nest answers only under its prefix. Elsewhere Express would send HTML, with a stack in it. */
export function useFallbacks(app: NestExpressApplication, { basePath }: Settings): void {
  const filter = new ErrorFilter();
  app.use(
    (): never => {
      throw new NotFoundException(HTTP_MESSAGES.noSuchRoute({ docsPath: `${basePath}/docs` }));
    },
    // eslint-disable-next-line @typescript-eslint/no-unused-vars -- Express counts the parameters
    (error: unknown, _request: Request, response: Response, _next: NextFunction): void => {
      filter.answer(error, response);
    },
  );
}

/** All that logs and metrics may know of a request. */
export interface AnsweredRequest {
  requestId: string | undefined;
  method: string;
  /** The route's pattern. The URL itself can hold search terms. */
  route: string;
  /** 499 if the client left first. */
  status: number;
  ms: number;
}

export function afterEachRequest(listener: (answered: AnsweredRequest) => void): RequestHandler {
  return (request, response, next): void => {
    const start = performance.now();
    response.once('close', () => {
      listener({
        requestId: response.get('X-Request-Id'),
        method: request.method,
        route: (request.route as { path: string } | undefined)?.path ?? 'other',
        status: response.writableFinished ? response.statusCode : 499,
        ms: Math.round((performance.now() - start) * 10) / 10,
      });
    });
    next();
  };
}

function securityHeaders(): RequestHandler {
  return helmet({
    contentSecurityPolicy: {
      directives: {
        'base-uri': ["'none'"],
        'font-src': ["'self'"],
        'style-src': ["'self'", "'unsafe-inline'"],
        'frame-ancestors': ["'none'"],
        // It would break Swagger UI on a home network without TLS.
        'upgrade-insecure-requests': null,
      },
    },
    strictTransportSecurity: { includeSubDomains: false },
    xFrameOptions: { action: 'deny' },
  });
}

function baseHeaders(_request: Request, response: Response, next: NextFunction): void {
  response.setHeader('X-Request-Id', randomUUID());
  response.setHeader('Cache-Control', 'no-store');
  // The compression middleware would leave it off a 304, which must vary as its 200 does.
  response.vary('Accept-Encoding');
  next();
}

// The router would answer 400, where any other malformed id gets 404.
function refuseMalformedPath(request: Request, _response: Response, next: NextFunction): void {
  try {
    decodeURIComponent(request.path);
  } catch {
    throw noSuch('record');
  }
  next();
}

// zlib works on the thread pool. Higher levels cost more time than they save on the wire.
function compressLargeBodies(): RequestHandler {
  return compression({
    threshold: 4096,
    level: zlib.Z_BEST_SPEED,
    chunkSize: 256 * 1024,
    brotli: { chunkSize: 256 * 1024, params: { [zlib.BROTLI_PARAM_QUALITY]: 1 } },
  });
}
