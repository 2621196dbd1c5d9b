import { createServer, IncomingMessage, ServerResponse } from 'node:http';
import { ExpressAdapter } from '@nestjs/platform-express';
import type { Express, Request, Response } from 'express';

export const JSON_TYPE = 'application/json; charset=utf-8';

/** An answer that is JSON already, and small enough to be written at once. */
export class JsonBytes {
  constructor(readonly bytes: Buffer) {}
}

/** Nest's adapter for Express, without two of its costs. */
export class HttpAdapter extends ExpressAdapter {
  /**
   * Express swaps the prototype of each request and response, which makes V8 slow at all that
   * touches them, and costs about 40% of the rate of small requests. These classes have Express's
   * prototypes from the start, so the swap changes nothing.
   */
  override initHttpServer(): void {
    const app = this.getInstance<Express>();
    class AppRequest extends IncomingMessage {}
    class AppResponse<Incoming extends IncomingMessage> extends ServerResponse<Incoming> {}
    app.request = Object.setPrototypeOf(AppRequest.prototype, app.request) as Request;
    app.response = Object.setPrototypeOf(AppResponse.prototype, app.response) as Response;
    this.httpServer = createServer(
      { IncomingMessage: AppRequest, ServerResponse: AppResponse },
      app,
    );
  }

  /**
   * A stream would be slow. Express's `send` would answer 304 to a trigger's ETag, which stays the
   * same when the entries under it change.
   */
  override reply(response: Response, body: unknown, status?: number): unknown {
    if (!(body instanceof JsonBytes)) return super.reply(response, body, status);
    if (status !== undefined) response.status(status);
    response.setHeader('Content-Type', JSON_TYPE);
    response.setHeader('Content-Length', body.bytes.length);
    return response.end(body.bytes);
  }
}
