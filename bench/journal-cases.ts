import assert from 'node:assert/strict';
import { createHash } from 'node:crypto';
import { setTimeout as sleep } from 'node:timers/promises';
import { gunzipSync } from 'node:zlib';
import type { JournalDto } from '../src/journal/journal.dto.js';
import {
  type Answer,
  type Contender,
  jsonOf,
  memoryOf,
  ms,
  race,
  ratio,
  report,
  send,
  type Timing,
  timingOf,
} from './measure.js';
import type { NewWorld, World } from './world.js';

const IDLE_MS = 20_000;
const IDLE_ROUNDS = 11;

export function assertJournalHas(journal: unknown, count: number): void {
  const { triggers, behaviors } = journal as JournalDto;
  for (const loops of [
    triggers.flatMap((t) => t.behaviors),
    behaviors.flatMap((b) => b.triggers),
  ]) {
    assert.equal(
      loops.reduce((sum, loop) => sum + loop.entries.length, 0),
      count,
    );
  }
}

/** Checks an answer in full, and later ones by their hash if they are the same bytes. */
export function checked(get: () => Promise<Answer>, check: (answer: Answer) => void): Contender {
  let known = '';
  return async () => {
    const answer = await get();
    const hash = createHash('sha1');
    for (const chunk of answer.chunks) hash.update(chunk);
    const digest = hash.digest('hex');
    if (digest !== known) check(answer);
    known = digest;
    return answer.ms;
  };
}

function journalFrom(get: () => Promise<Answer>, count: number): Contender {
  return checked(get, (answer) => {
    assertJournalHas(jsonOf(answer), count);
  });
}

export function journalOf(world: World, user: number, count: number): Contender {
  return journalFrom(() => world.call(user, '/users/me'), count);
}

export async function wholeJournal(newWorld: NewWorld): Promise<void> {
  for (const [count, rounds] of [
    [2000, 200],
    [20_000, 40],
  ] as const) {
    const world = await newWorld(count);
    const floorUrl = `${(await world.startFloor()).url}/journal/${world.account(0).id}`;
    assert.deepEqual(
      await world.json(0, '/users/me?exclude=links,truncated'),
      jsonOf(await send(floorUrl)),
    );
    const { ours, floor } = await race(rounds, {
      ours: journalOf(world, 0, count),
      floor: journalFrom(() => send(floorUrl), count),
    });
    const name = `journal of ${count}`;
    report(
      name,
      ms(ours),
      `floor ${ms(floor)}`,
      ratio(ours, floor),
      `peak ${memoryOf(world.server, 'VmHWM')} MB`,
    );

    const zipped = (): Promise<Answer> =>
      world.call(0, '/users/me', { headers: { 'accept-encoding': 'gzip' } });
    const packed = Buffer.concat((await zipped()).chunks);
    const { gzip } = await race(rounds / 4, {
      gzip: checked(zipped, ({ chunks }) => {
        assertJournalHas(JSON.parse(gunzipSync(Buffer.concat(chunks)).toString()), count);
      }),
    });
    report(
      `${name}, gzip`,
      ms(gzip),
      `${(gunzipSync(packed).length / 1e6).toFixed(1)} MB in ${(packed.length / 1e6).toFixed(2)} MB`,
    );
  }
}

/** As on a personal server, where nearly every request follows a long pause. */
export async function afterIdling(newWorld: NewWorld): Promise<void> {
  const world = await newWorld(2000);
  const floorUrl = `${(await world.startFloor()).url}/journal/${world.account(0).id}`;
  const contenders = {
    ours: journalOf(world, 0, 2000),
    floor: journalFrom(() => send(floorUrl), 2000),
  };
  const warm = await race(100, contenders);
  const idle: Record<keyof typeof contenders, number[]> = { ours: [], floor: [] };
  for (let round = 0; round < IDLE_ROUNDS; round++) {
    for (const name of ['ours', 'floor'] as const) {
      // Each sits out the other's pause as well as its own.
      await sleep(IDLE_MS / 2);
      idle[name].push(await contenders[name]());
    }
  }
  const [ours, floor] = [timingOf(idle.ours), timingOf(idle.floor)];
  report(
    `journal of 2000 after ${IDLE_MS / 1000} idle seconds`,
    `${ms(ours)}, ${ratio(ours, warm.ours)} its warm time`,
    `floor ${ms(floor)}, ${ratio(floor, warm.floor)} its warm time`,
    `resident ${memoryOf(world.server, 'VmRSS')} MB`,
  );
}

async function amongOthers(newWorld: NewWorld, users: number): Promise<void> {
  const crowded = await newWorld(...Array<number>(users).fill(2000));
  const empty = await newWorld(2000);
  const { among, alone } = await race(200, {
    among: journalOf(crowded, 0, 2000),
    alone: journalOf(empty, 0, 2000),
  });
  report(`2000 of ${users * 2000} entries`, ms(among), `alone ${ms(alone)}`, ratio(among, alone));
}

export async function besideOthers(newWorld: NewWorld): Promise<void> {
  await amongOthers(newWorld, 50);
}

export async function inAMillion(newWorld: NewWorld): Promise<void> {
  await amongOthers(newWorld, 500);
}

export const INSIGHTS = [
  'loops',
  'swaps',
  'goals',
  'plans',
  'calendar',
  'rhythm',
  'weeks',
  'map.svg',
  'calendar.svg',
];

export function assertIsInsight({ chunks }: Answer): void {
  assert.match(
    Buffer.concat(chunks).toString(),
    /^(\{"data":\[\{|\{"period":.*"loops":\[\{|<svg.* entries)/,
  );
}

function insightOf(world: World, user: number, route: string): Contender {
  return checked(() => world.call(user, `/insights/${route}`), assertIsInsight);
}

export async function insights(newWorld: NewWorld): Promise<void> {
  const world = await newWorld(20_000);
  // The review of all time, which is the most that it can read.
  const routes = [...INSIGHTS, 'review?from=2000-01-01', 'last-times'];
  const timings = await race(12, {
    journal: journalOf(world, 0, 20_000),
    ...Object.fromEntries(routes.map((route) => [route, insightOf(world, 0, route)])),
  });
  const { journal, ...others } = timings;
  for (const [route, timing] of Object.entries<Timing>(others))
    report(`insights/${route}`, ms(timing), `${ratio(timing, journal)} the journal`);
}
