import assert from 'node:assert/strict';
import { setTimeout as sleep } from 'node:timers/promises';
import { journalOf } from './journal-cases.js';
import { type Contender, jsonOf, memoryOf, ms, race, report, timingOf } from './measure.js';
import type { NewWorld, World } from './world.js';

const CONNECTIONS = 64;
const USERS = 16;
const LOAD_SIZES = [...Array<number>(USERS).fill(500), 20_000];

interface Ids {
  id: string;
}

/** Of five requests one logs an entry, two read it back, one reads a page and one the triggers. */
async function mixedLoad(world: World, seconds: number): Promise<string> {
  const deadline = Date.now() + seconds * 1000;
  const samples: number[] = [];
  const written = world.accounts.map((): string[] => []);
  const connection = async (user: number): Promise<void> => {
    const call = async (path: string, body?: object): Promise<unknown> => {
      const answer = await world.call(user, path, { body });
      samples.push(answer.ms);
      return jsonOf(answer);
    };
    const { triggerIds, behaviorIds } = world.account(user);
    while (Date.now() < deadline) {
      const { id } = (await call('/entries', {
        triggerId: triggerIds[0],
        behaviorId: behaviorIds[0],
      })) as Ids;
      written[user]?.push(id);
      assert.equal(((await call(`/entries/${id}`)) as Ids).id, id);
      assert.equal(((await call('/entries?limit=20')) as { data: Ids[] }).data.length, 20);
      assert.equal(
        ((await call('/triggers?exclude=behaviors')) as { data: Ids[] }).data.length,
        20,
      );
      assert.equal(((await call(`/entries/${id}`)) as Ids).id, id);
    }
  };
  await Promise.all(Array.from({ length: CONNECTIONS }, (_, index) => connection(index % USERS)));
  for (const [user, ids] of written.slice(0, USERS).entries()) {
    const stored = new Set(
      (await world.json<{ entries: Ids[] }>(user, '/export')).entries.map(({ id }) => id),
    );
    assert.deepEqual(
      ids.filter((id) => !stored.has(id)),
      [],
    );
  }
  const perSecond = Math.round(samples.length / seconds);
  return `${perSecond} requests/s; ${ms(timingOf(samples))}; no error; all ${written.flat().length} writes found`;
}

/** Repeats a step for as long as the work runs. */
export async function meanwhile<T>(work: Promise<T>, step: () => Promise<unknown>): Promise<T> {
  const state = { running: true };
  const repeat = async (): Promise<void> => {
    while (state.running) await step();
  };
  return (await Promise.all([work.finally(() => (state.running = false)), repeat()]))[0];
}

/** Repeats a request, with a pause after each, while the work runs. Resolves to its longest time. */
export async function longestDuring<T>(
  work: Promise<T>,
  request: Contender,
  pauseMs: number,
): Promise<[longestMs: number, result: T]> {
  let longest = 0;
  const result = await meanwhile(work, async () => {
    longest = Math.max(longest, await request());
    await sleep(pauseMs);
  });
  return [longest, result];
}

export async function manyConnections(newWorld: NewWorld): Promise<void> {
  const world = await newWorld(...LOAD_SIZES);
  report('64 connections, 30 s', await mixedLoad(world, 30));
  report(
    'the same, beside journals of 20000',
    await meanwhile(mixedLoad(world, 30), journalOf(world, USERS, 20_000)),
  );
}

export async function memory(newWorld: NewWorld): Promise<void> {
  const world = await newWorld(50_000);
  await sleep(2000);
  const idle = memoryOf(world.server, 'VmRSS');
  const { journal } = await race(16, { journal: journalOf(world, 0, 50_000) });
  report(
    'memory',
    `idle ${idle} MB`,
    `peak ${memoryOf(world.server, 'VmHWM')} MB serving 50000 entries 20 times`,
    ms(journal),
  );
}

export async function soak(newWorld: NewWorld): Promise<void> {
  const world = await newWorld(...LOAD_SIZES);
  const samples: number[] = [];
  const summary = await meanwhile(mixedLoad(world, 300), async () => {
    await sleep(1000);
    samples.push(memoryOf(world.server, 'VmRSS'));
  });
  const minutes = [0, 1, 2, 3, 4].map(
    (minute) => timingOf(samples.slice(minute * 60, minute * 60 + 60)).median,
  );
  report('5 minutes of load', `MB by minute: ${minutes.join(', ')}`, summary);
}
