import assert from 'node:assert/strict';
import { setTimeout as sleep } from 'node:timers/promises';
import type { SyncPageDto } from '../src/sync/sync.dto.js';
import { longestDuring } from './load-cases.js';
import {
  type Answer,
  type Call,
  type Contender,
  jsonOf,
  memoryOf,
  ms,
  race,
  ratio,
  report,
  timingOf,
} from './measure.js';
import type { NewWorld, World } from './world.js';

const LARGE = 50_000;
const ROUNDS = 5;

interface Round {
  answer: Answer;
  longestRead: number;
  peakMb: number;
}

/** Follows /sync from nothing to its end. */
async function syncAll(world: World, user: number): Promise<{ cursor: string; entries: number }> {
  let [cursor, entries, more] = ['start', 0, true];
  while (more) {
    const page = await world.json<SyncPageDto>(user, `/sync?limit=5000&cursor=${cursor}`);
    ({ cursor, more } = page);
    entries += page.entries.length;
  }
  return { cursor, entries };
}

export async function syncOneChange(newWorld: NewWorld): Promise<void> {
  const sizes = [100, 100_000];
  const world = await newWorld(...sizes);
  const contender = async (user: number): Promise<Contender> => {
    const start = performance.now();
    const all = await syncAll(world, user);
    assert.equal(all.entries, sizes[user]);
    report(`first sync of ${all.entries}`, `${((performance.now() - start) / 1000).toFixed(2)} s`);
    const { triggerIds, behaviorIds } = world.account(user);
    let { cursor } = all;
    return async () => {
      const body = { triggerId: triggerIds[0], behaviorId: behaviorIds[0] };
      const { id } = await world.json<{ id: string }>(user, '/entries', { body });
      const answer = await world.call(user, `/sync?cursor=${cursor}`);
      const page = jsonOf(answer) as SyncPageDto;
      assert.deepEqual(
        page.entries.map((entry) => entry.id),
        [id],
      );
      cursor = page.cursor;
      return answer.ms;
    };
  };
  const { small, large } = await race(400, {
    small: await contender(0),
    large: await contender(1),
  });
  report('one change among 100000', ms(large), `among 100 ${ms(small)}`, ratio(large, small));
}

export async function largeUpkeep(newWorld: NewWorld): Promise<void> {
  const world = await newWorld(LARGE, 100);
  const [first = '', ...others] = world.account(0).triggerIds;
  for (const id of others) await world.json(0, `/triggers/${id}/merge`, { body: { into: first } });

  const rounds: Record<'merge' | 'trash' | 'restore', Round[]> = {
    merge: [],
    trash: [],
    restore: [],
  };
  let source = first;
  for (let round = 0; round < ROUNDS; round++) {
    const body = { name: `Target ${round}` };
    const { id } = await world.json<{ id: string }>(0, '/triggers', { body });
    const merge = await measure(world, `/triggers/${source}/merge`, { body: { into: id } });
    assert.deepEqual(jsonOf(merge.answer), { moved: LARGE });
    rounds.merge.push(merge);
    rounds.trash.push(
      await measure(world, `/triggers/${id}?cascade=true&trash=true`, { method: 'DELETE' }),
    );
    assert.equal((await syncAll(world, 0)).entries, 0);
    rounds.restore.push(await measure(world, `/trash/${id}/restore`, { method: 'POST' }));
    assert.equal((await syncAll(world, 0)).entries, LARGE);
    source = id;
  }
  for (const [name, measured] of Object.entries(rounds)) {
    const time = timingOf(measured.map(({ answer }) => answer.ms)).median;
    const read = timingOf(measured.map(({ longestRead }) => longestRead));
    report(
      `${name} ${LARGE} entries`,
      `${(time / 1000).toFixed(1)} s`,
      `peak ${Math.max(...measured.map(({ peakMb }) => peakMb))} MB`,
      `another user's longest read ${ms(read)}, ${Math.round((100 * read.median) / time)}% of it`,
    );
  }
}

/** In a fresh process, while another user keeps reading. */
async function measure(world: World, path: string, call: Call): Promise<Round> {
  await world.restart();
  const readOne = async (): Promise<number> => {
    const answer = await world.call(1, '/entries?limit=1');
    assert.equal(answer.status, 200);
    return answer.ms;
  };
  // The first requests of a process are slow for reasons of their own.
  for (let round = 0; round < 50; round++) await readOne();
  const work = async (): Promise<Answer> => {
    const answer = await world.call(0, path, call);
    // SQLite copies its log into the file after the answer, and that counts too.
    await sleep(1000);
    return answer;
  };
  const [longestRead, answer] = await longestDuring(work(), readOne, 1);
  assert.ok(answer.status < 300);
  return { answer, longestRead, peakMb: memoryOf(world.server, 'VmHWM') };
}
