import { createServer, type Server } from 'node:http';
import type { RequestHandler } from 'express';
import { collectDefaultMetrics, Histogram, Registry } from 'prom-client';
import { afterEachRequest } from '../http/middleware/middleware.js';

/** Prometheus metrics on a port of their own, so that the public one never shows them. */
export function createMetrics(): { measure: RequestHandler; server: Server } {
  const register = new Registry();
  collectDefaultMetrics({ register });
  const durations = new Histogram({
    name: 'http_request_duration_seconds',
    help: 'Time from the start of a request to the end of its answer',
    labelNames: ['method', 'route', 'status'],
    buckets: [0.005, 0.025, 0.1, 0.25, 1, 5, 30],
    registers: [register],
  });
  return {
    measure: afterEachRequest(({ method, route, status, ms }) => {
      durations.observe({ method, route, status }, ms / 1000);
    }),
    server: createServer((request, response) => {
      if (request.url !== '/metrics') {
        response.writeHead(404).end();
        return;
      }
      register.metrics().then(
        (text) => response.writeHead(200, { 'Content-Type': register.contentType }).end(text),
        () => response.writeHead(500).end(),
      );
    }),
  };
}
