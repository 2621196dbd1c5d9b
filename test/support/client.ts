import { assertDocumented } from './openapi.js';

export const PASSWORD = 'a long enough phrase';
export const UNKNOWN_ID = '01900000-0000-7000-8000-000000000000';

export interface Answer {
  status: number;
  headers: Headers;
  body: any;
  bytes: Buffer;
}

type Extra = Record<string, string>;

/** An HTTP client that checks every answer against openapi.json. */
export class Client {
  constructor(
    readonly url: string,
    readonly token?: string,
    readonly headers: Extra = {},
  ) {}

  /** A Buffer or form is sent as it is, anything else as JSON. */
  async send(method: string, path: string, body?: unknown, headers: Extra = {}): Promise<Answer> {
    const url = new URL(/^\/(api|health)\//.test(path) ? path : `/api/v1${path}`, this.url);
    const isRaw = Buffer.isBuffer(body) || body instanceof FormData || body === undefined;
    const response = await fetch(url, {
      method,
      body: isRaw ? body : JSON.stringify(body),
      headers: {
        ...(this.token && { authorization: `Bearer ${this.token}` }),
        ...(!isRaw && { 'content-type': 'application/json' }),
        ...this.headers,
        ...headers,
      },
    });
    const bytes = Buffer.from(await response.arrayBuffer());
    const type = response.headers.get('content-type')?.split(';')[0] ?? '';
    const parsed = type === 'application/json' ? JSON.parse(bytes.toString()) : bytes.toString();
    assertDocumented(method, url, response.status, type, parsed);
    return { status: response.status, headers: response.headers, body: parsed, bytes };
  }

  /** The body of a request that must succeed. */
  async ok(method: string, path: string, body?: unknown, headers?: Extra): Promise<any> {
    const answer = await this.send(method, path, body, headers);
    if (answer.status >= 300) throw new Error(`${method} ${path}: ${JSON.stringify(answer.body)}`);
    return answer.body;
  }

  async status(method: string, path: string, body?: unknown, headers?: Extra) {
    return (await this.send(method, path, body, headers)).status;
  }

  get(path: string) {
    return this.ok('GET', path);
  }

  post(path: string, body?: unknown) {
    return this.ok('POST', path, body);
  }

  async list(path: string): Promise<any[]> {
    const items = [];
    for (let next = path; next;) {
      const page = await this.get(next);
      items.push(...page.data);
      next = page.links?.next;
    }
    return items;
  }

  log(fields: object = {}) {
    return this.post('/entries', withParents(fields));
  }

  async logMany(entries: object[]): Promise<any[]> {
    const stored = [];
    for (let start = 0; start < entries.length; start += 1000) {
      stored.push(
        ...(await this.post('/entries/batch', entries.slice(start, start + 1000).map(withParents)))
          .data,
      );
    }
    return stored;
  }

  import(file: string | Uint8Array, query = '') {
    return this.send('POST', `/import${query && `?${query}`}`, Buffer.from(file));
  }

  as(token: string | undefined, headers: Extra = this.headers) {
    return new Client(this.url, token, headers);
  }

  /** The same user on another server. */
  at(url: string) {
    return new Client(url, this.token, this.headers);
  }
}

function withParents(fields: object) {
  return {
    ...(!('triggerId' in fields) && { triggerName: 'Bored' }),
    ...(!('behaviorId' in fields) && { behaviorName: 'Scroll' }),
    ...fields,
  };
}

export type User = Client & { id: string; username: string; refreshToken: string };

let serial = 0;

export function unique(name: string) {
  return `${name} ${++serial}`;
}

export async function register(url: string, fields: object = {}): Promise<User> {
  const body = { username: unique('user'), password: PASSWORD, ...fields };
  const { accessToken, refreshToken, user } = await new Client(url).post('/auth/register', body);
  return Object.assign(new Client(url, accessToken), {
    id: user.id,
    username: user.username,
    refreshToken,
  });
}

export function times<T>(count: number, make: (index: number) => T): T[] {
  return Array.from({ length: count }, (_, index) => make(index));
}

export function pluck(items: any[], field: string) {
  return items.map((item) => item[field]);
}
