import type { CookieOptions, Request, Response } from 'express';
import { API_PREFIX } from '../../http/paths.js';

export const BROWSER_ROUTES = 'auth/browser';

/** A cookie that no script can read, and that no other site can make the browser send. */
export class PageCookie {
  constructor(
    private readonly name: string,
    private readonly lifetimeMs: number,
    private readonly basePath: string,
  ) {}

  read(request: Request): string | undefined {
    // cookie-parser makes an object of a value that starts with "j:".
    const value: unknown = request.cookies[this.nameFor(request)];
    return typeof value === 'string' ? value : undefined;
  }

  set(response: Response, value: string): void {
    const options = { ...this.optionsFor(response.req), maxAge: this.lifetimeMs };
    response.cookie(this.nameFor(response.req), value, options);
  }

  clear(response: Response): void {
    response.clearCookie(this.nameFor(response.req), this.optionsFor(response.req));
  }

  private nameFor(request: Request): string {
    // Cookies ignore ports, and a demo beside a real journal would take over its cookie.
    const port = /:(\d+)$/.exec(request.get('Origin') ?? '')?.[1];
    return this.prefixFor(request) + (port ? `${this.name}_${port}` : this.name);
  }

  /** No other subdomain can set a __Host- cookie. But it goes to every path, so the host must be ours. */
  private prefixFor(request: Request): '' | '__Secure-' | '__Host-' {
    // Origin tells of TLS even where TRUST_PROXY is not set. Plain HTTP would drop a Secure cookie.
    if (!request.secure && !request.get('Origin')?.startsWith('https:')) return '';
    return this.basePath ? '__Secure-' : '__Host-';
  }

  private optionsFor(request: Request): CookieOptions {
    const prefix = this.prefixFor(request);
    // A cookie's path cannot hold a semicolon, so such a path is cut back to the folder before it.
    const ownPath = `${this.basePath}/${API_PREFIX}/${BROWSER_ROUTES}`.replace(/[^/]*;.*/, '');
    const path = prefix === '__Host-' ? '/' : ownPath;
    return { httpOnly: true, sameSite: 'strict', secure: prefix !== '', path };
  }
}
