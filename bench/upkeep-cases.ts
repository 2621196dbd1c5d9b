import assert from 'node:assert/strict';
import { setTimeout as sleep } from 'node:timers/promises';
import type { SyncPageDto } from '../src/sync/sync.dto.js';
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
} from './measure.js';
import type { NewWorld, World } from './world.js';

const LARGE = 50_000;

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
  const { id } = await world.json<{ id: string }>(0, '/triggers', { body: { name: 'Target' } });

  const merge = await measure(world, 'merge', `/triggers/${first}/merge`, { body: { into: id } });
  assert.deepEqual(jsonOf(merge), { moved: LARGE });
  await measure(world, 'trash', `/triggers/${id}?cascade=true&trash=true`, { method: 'DELETE' });
  assert.equal((await syncAll(world, 0)).entries, 0);
  await measure(world, 'restore', `/trash/${id}/restore`, { method: 'POST' });
  assert.equal((await syncAll(world, 0)).entries, LARGE);
}

/** In a fresh process, while another user keeps reading. */
async function measure(world: World, name: string, path: string, call: Call): Promise<Answer> {
  await world.restart();
  const running = { isDone: false };
  const pending = world.call(0, path, call).finally(() => (running.isDone = true));
  let longestRead = 0;
  while (!running.isDone) {
    longestRead = Math.max(longestRead, (await world.call(1, '/entries?limit=1')).ms);
    await sleep(20);
  }
  const answer = await pending;
  assert.ok(answer.status < 300);
  report(
    `${name} ${LARGE} entries`,
    `${(answer.ms / 1000).toFixed(1)} s`,
    `peak ${memoryOf(world.server, 'VmHWM')} MB`,
    `another user's longest read ${longestRead.toFixed(0)} ms`,
  );
  return answer;
}
