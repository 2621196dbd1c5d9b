import createClient, { type Client } from 'openapi-fetch';
import { waitAtMost } from '../time/wait-at-most';
import { ApiError, InterceptedError, TooLargeForProxyError, UnreachableError } from './errors';
import type { paths } from './schema';
import { SERVER_URL } from './server-url';
import type { Schemas } from './types';

export type Api = Client<paths>;
export type Send = (request: Request) => Promise<Response>;

/** For an answer to begin. A busy server may keep a request waiting for 30 seconds. */
const READ_MS = 40_000;

/** For a small request that is tried again if it hangs. */
export function shortTimeout(): { signal: AbortSignal } {
  return { signal: AbortSignal.timeout(15_000) };
}

/** Resolves only to a success that is the API's own. A proxy's page is never taken for one. */
export async function sendChecked(request: Request, send: Send = fetch): Promise<Response> {
  const sending = send(request).catch(() => undefined);
  const response = await (request.method === 'GET' ? waitAtMost(READ_MS, sending) : sending);
  if (!response) throw new UnreachableError();
  const type = response.headers.get('Content-Type') ?? '';
  if (response.ok && !type.startsWith('text/html')) return response;

  const body = (await response.json().catch(() => null)) as Schemas['ErrorDto'] | null;
  if (body?.statusCode === response.status && response.headers.has('X-Request-Id')) {
    throw new ApiError(body);
  }
  if (response.status === 413) throw new TooLargeForProxyError();
  const wantsLogin = response.status < 400 || [401, 403, 407].includes(response.status);
  throw wantsLogin ? new InterceptedError() : new UnreachableError();
}

export function createApi(send: Send): Api {
  return createClient<paths>({ baseUrl: SERVER_URL.href, redirect: 'manual', fetch: send });
}

/** For the routes that need no token. */
export const publicApi = createApi((request) => sendChecked(request));

/** Failures have been thrown by now, so a result always has its data. */
export async function dataOf<Data>(result: Promise<{ data?: Data }>): Promise<Data> {
  return (await result).data as Data;
}

/** A record with its ETag, for `If-Match`. */
export async function versionedDataOf<Data>(
  result: Promise<{ data?: Data; response: Response }>,
): Promise<{ record: Data; version: string }> {
  const { data, response } = await result;
  return { record: data as Data, version: response.headers.get('ETag') ?? '*' };
}
