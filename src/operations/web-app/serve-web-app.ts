import { basename, dirname } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { NestExpressApplication } from '@nestjs/platform-express';
import compression from 'compression';
import express, { type NextFunction, type Request, type Response } from 'express';
import { contentSecurityPolicy } from 'helmet';
import { appPathUnder } from '../../http/paths.js';

/** The same folder whether this file runs from src/ or from dist/. */
const BUILT_APP = fileURLToPath(new URL('../../../dist/web', import.meta.url));

const SELF = ["'self'"];
const NONE = ["'none'"];

/** The app's routes are in the URL's fragment and its links are relative, so files are all it needs. */
export function serveWebApp(app: NestExpressApplication, basePath: string): void {
  const router = express.Router({ strict: true });
  // express.static would redirect too, but without PUBLIC_URL's path.
  router.get('/app', (_request, response) => {
    response.redirect(appPathUnder(basePath));
  });
  router.use(
    '/app',
    contentSecurityPolicy({
      useDefaults: false,
      directives: {
        'default-src': SELF,
        'object-src': NONE,
        'base-uri': NONE,
        'form-action': SELF,
        'frame-ancestors': NONE,
      },
    }),
    dropHeadersThatNeedTls,
    compression(),
    preferCompressedScript,
    express.static(BUILT_APP, { redirect: false, setHeaders }),
  );
  app.use(router);
}

/** Browsers send Sec-Fetch-* only to an origin that they trust, and complain of these on any other. */
function dropHeadersThatNeedTls(request: Request, response: Response, next: NextFunction): void {
  if (!request.get('Sec-Fetch-Mode')) {
    response.removeHeader('Cross-Origin-Opener-Policy');
    response.removeHeader('Origin-Agent-Cluster');
  }
  next();
}

/** The build has put one beside each script. */
function preferCompressedScript(request: Request, _response: Response, next: NextFunction): void {
  if (/^\/assets\/[^?]+\.js$/.test(request.url) && request.acceptsEncodings('br')) {
    request.url += '.br';
  }
  next();
}

function setHeaders(response: Response, file: string): void {
  if (file.endsWith('.js.br')) response.type('js').setHeader('Content-Encoding', 'br');
  const hasHashInName = basename(dirname(file)) === 'assets';
  // Not no-cache for the rest: npm gives all files of a package one date, so two releases could share an ETag.
  response.setHeader('Cache-Control', hasHashInName ? 'max-age=31536000, immutable' : 'no-store');
}
