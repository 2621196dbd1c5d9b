import assert from 'node:assert/strict';
import { connect } from 'node:net';
import type { EntryPageDto } from '../src/entries/entries.dto.js';
import { sum } from '../src/insights/statistics.js';
import { jsonOf, race, ratio, report, send } from './measure.js';
import { times } from './seed.js';
import type { NewWorld } from './world.js';

const CONNECTIONS = 16;
const ROUND_MS = 1500;

/**
 * Asks again as soon as the expected body has come, until the deadline, and resolves to how often.
 * On a bare socket, since Node's HTTP client is slower than the floor and would hold that back.
 */
function askUntil(deadline: number, url: URL, token: string, body: Buffer): Promise<number> {
  const request = `GET ${url.pathname} HTTP/1.1\r\nHost: ${url.host}\r\nAuthorization: Bearer ${token}\r\n\r\n`;
  return new Promise((resolve, reject) => {
    const socket = connect(Number(url.port), url.hostname).on('error', reject);
    let received: Buffer = Buffer.alloc(0);
    let answers = 0;
    socket.on('data', (chunk: Buffer) => {
      received = received.length > 0 ? Buffer.concat([received, chunk]) : chunk;
      const bodyStart = received.indexOf('\r\n\r\n') + 4;
      if (received.toString('latin1', 0, 12) !== 'HTTP/1.1 200')
        socket.destroy(new Error(`Answered ${received.toString()}`));
      if (received.length < bodyStart + body.length) return;
      if (!received.subarray(bodyStart).equals(body))
        socket.destroy(new Error('Another body came'));
      received = Buffer.alloc(0);
      answers++;
      if (performance.now() < deadline) socket.write(request);
      else socket.end();
    });
    socket.on('close', () => {
      resolve(answers);
    });
    socket.write(request);
  });
}

async function requestsPerSecond(url: string, token: string): Promise<number> {
  const body = Buffer.concat((await send(url, { token })).chunks);
  const start = performance.now();
  const counts = await Promise.all(
    times(CONNECTIONS, () => askUntil(start + ROUND_MS, new URL(url), token, body)),
  );
  return Math.round((1000 * sum(counts)) / (performance.now() - start));
}

export async function smallRequests(newWorld: NewWorld): Promise<void> {
  const world = await newWorld(2000);
  const floorUrl = (await world.startFloor()).url;
  const { token } = world.account(0);
  const { data } = await world.json<EntryPageDto>(0, '/entries?exclude=links');
  const onePath = `/entries/${data[0]?.id}`;
  assert.deepEqual(jsonOf(await send(floorUrl + onePath, { token })), data[0]);
  assert.deepEqual(jsonOf(await send(`${floorUrl}/entries`, { token })), { data });

  for (const [name, path] of [
    ['GET /entries/:id', onePath],
    ['GET /entries, 50 rows', '/entries'],
  ] as const) {
    const { ours, floor } = await race(5, {
      ours: () => requestsPerSecond(`${world.server.url}/api/v1${path}`, token),
      floor: () => requestsPerSecond(floorUrl + path, token),
    });
    report(name, `${ours.median} requests/s`, `floor ${floor.median}`, ratio(floor, ours));
  }
}
