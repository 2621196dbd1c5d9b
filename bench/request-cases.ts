import assert from 'node:assert/strict';
import { execFile } from 'node:child_process';
import { promisify } from 'node:util';
import type { EntryPageDto } from '../src/entries/entries.dto.js';
import { checked } from './journal-cases.js';
import { type Answer, type Contender, jsonOf, ms, race, ratio, report, send } from './measure.js';
import type { NewWorld } from './world.js';

type Client = (url: string, headers: Record<string, string>, status: number) => Promise<number>;

const CLIENTS: Record<string, Client> = {
  fetch: async (url, headers, status) => {
    const start = performance.now();
    const response = await fetch(url, { headers });
    await response.arrayBuffer();
    assert.equal(response.status, status);
    return performance.now() - start;
  },
  curl: async (url, headers, status) => {
    const options = Object.entries(headers).flatMap(([name, value]) => ['-H', `${name}: ${value}`]);
    const { stdout } = await promisify(execFile)('curl', [
      '-s',
      '--noproxy',
      '*',
      '-o',
      '/dev/null',
      '-w',
      '%{http_code} %{time_total}',
      ...options,
      url,
    ]);
    const [code, seconds = NaN] = stdout.split(' ').map(Number);
    assert.equal(code, status);
    return seconds * 1000;
  },
};

export async function notModified(newWorld: NewWorld): Promise<void> {
  const world = await newWorld(20_000);
  const api = `${world.server.url}/api/v1`;
  const headers = { authorization: `Bearer ${world.account(0).token}` };
  const tag = { 'if-none-match': (await world.call(0, '/users/me')).headers.etag ?? '' };
  const id = (await world.json<EntryPageDto>(0, '/entries')).data[0]?.id;
  for (const [name, client] of Object.entries(CLIENTS)) {
    const { unchanged, entry } = await race(400, {
      unchanged: () => client(`${api}/users/me`, { ...headers, ...tag }, 304),
      entry: () => client(`${api}/entries/${id}`, headers, 200),
    });
    report(`304 from ${name}`, ms(unchanged), `one entry ${ms(entry)}`, ratio(unchanged, entry));
  }
}

export async function lastPage(newWorld: NewWorld): Promise<void> {
  const world = await newWorld(20_000);
  let lastPath = '';
  for (let next: string | undefined = '/entries'; next;) {
    lastPath = next;
    next = (await world.json<EntryPageDto>(0, lastPath)).links.next?.replace('/api/v1', '');
  }
  const page = (path: string): Contender =>
    checked(
      () => world.call(0, path),
      (answer) => {
        assert.equal((jsonOf(answer) as EntryPageDto).data.length, 50);
      },
    );
  const { first, last } = await race(400, { first: page('/entries'), last: page(lastPath) });
  report('last page of 20000', ms(last), `first ${ms(first)}`, ratio(last, first));
}

export async function logAnEntry(newWorld: NewWorld): Promise<void> {
  const world = await newWorld(0, 50_000, 0);
  const floor = await world.startFloor();
  const post =
    (user: number, call: (body: object) => Promise<Answer>): Contender =>
    async () => {
      const { triggerIds, behaviorIds } = world.account(user);
      const answer = await call({
        triggerId: triggerIds[0],
        behaviorId: behaviorIds[0],
        description: 'Logged',
      });
      assert.equal((jsonOf(answer) as { description: string }).description, 'Logged');
      return answer.ms;
    };
  const { empty, large, bare } = await race(400, {
    empty: post(0, (body) => world.call(0, '/entries', { body })),
    large: post(1, (body) => world.call(1, '/entries', { body })),
    bare: post(2, (body) => send(`${floor.url}/insert/${world.account(2).id}`, { body })),
  });
  report(
    'POST /entries, journal of 50000',
    ms(large),
    `new journal ${ms(empty)}`,
    ratio(large, empty),
  );
  report('POST /entries, bare insert', ms(bare), `ours ${ratio(large, bare)}`);
}
