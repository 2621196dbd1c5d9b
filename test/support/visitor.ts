import { Client } from './client.js';

/** Just enough of a browser for single sign-on: it keeps cookies, and follows the provider's redirects. */
export class Visitor {
  readonly cookies = new Map<string, string>();

  constructor(public url: string) {}

  /** A route under /auth/browser/sso. */
  async send(route: string, body?: object, token?: string, method = 'POST') {
    const client = new Client(this.url, token, { cookie: this.cookieHeader() });
    const answer = await client.send(method, `/auth/browser/sso/${route}`, body);
    this.keepCookies(answer.headers);
    return answer;
  }

  /** Resolves to the query with which the provider sends the browser back. */
  async visitProvider(who: string, fresh = false) {
    let url = new URL((await this.send('start', { fresh })).body.url);
    while (url.hostname === 'localhost') {
      const signsIn = url.pathname.startsWith('/interaction/');
      const response = await fetch(url, {
        redirect: 'manual',
        headers: { cookie: this.cookieHeader() },
        ...(signsIn && { method: 'POST', body: new URLSearchParams({ who }) }),
      });
      this.keepCookies(response.headers);
      const next = response.headers.get('location');
      if (next === null) throw new Error(await response.text());
      url = new URL(next, url);
    }
    return url.search;
  }

  async identify(who: string, fresh = false) {
    return this.send('callback', { query: await this.visitProvider(who, fresh) });
  }

  private cookieHeader() {
    return [...this.cookies].map(([name, value]) => `${name}=${value}`).join('; ');
  }

  private keepCookies(headers: Headers) {
    for (const cookie of headers.getSetCookie()) {
      const [, name, value] = /^([^=]+)=([^;]*)/.exec(cookie)!;
      if (value) this.cookies.set(name!, value);
      else this.cookies.delete(name!);
    }
  }
}
