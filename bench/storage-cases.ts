import assert from 'node:assert/strict';
import { mkdtemp, readdir, rm, stat } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import type { StorageDto } from '../src/operations/storage/storage.dto.js';
import { type Contender, jsonOf, ms, race, ratio, report, send, timingOf } from './measure.js';
import type { NewWorld } from './world.js';

const LARGE = 100_000;

export async function underAQuota(newWorld: NewWorld): Promise<void> {
  const world = await newWorld(0, LARGE, LARGE, LARGE);
  const roomy = await world.startAnother({ QUOTA_MB: '1000' });
  const tight = await world.startAnother({ QUOTA_MB: '1' });
  const post =
    (user: number, url: string, status: number): Contender =>
    async () => {
      const { triggerIds, behaviorIds, token } = world.account(user);
      const body = { triggerId: triggerIds[0], behaviorId: behaviorIds[0], description: 'Logged' };
      const answer = await send(`${url}/api/v1/entries`, { token, body });
      assert.equal(answer.status, status);
      return answer.ms;
    };
  const { empty, large, unlimited, refused } = await race(400, {
    empty: post(0, roomy.url, 201),
    large: post(1, roomy.url, 201),
    unlimited: post(2, world.server.url, 201),
    refused: post(3, tight.url, 413),
  });
  report(
    `POST /entries, journal of ${LARGE}`,
    ms(large),
    `against a new journal ${ratio(large, empty)}`,
    `against no quota ${ratio(large, unlimited)}`,
    `refused ${ms(refused)}`,
  );

  let usedBytes: number | null = null;
  const { measuring } = await race(8, {
    measuring: async () => {
      const answer = await send(`${roomy.url}/api/v1/users/me/storage`, world.account(3));
      ({ usedBytes } = jsonOf(answer) as StorageDto);
      return answer.ms;
    },
  });
  report('measuring that journal', ms(measuring), `${String(usedBytes)} bytes`);
}

export async function duringABackup(newWorld: NewWorld): Promise<void> {
  const world = await newWorld(LARGE, 100);
  const folder = await mkdtemp(join(tmpdir(), 'habit-journal-bench-'));
  world.onEnd(() => rm(folder, { recursive: true }));
  await world.server.stop();
  world.server = await world.startAnother({ BACKUP_DIR: folder });
  const { triggerIds, behaviorIds } = world.account(1);
  const body = { triggerId: triggerIds[0], behaviorId: behaviorIds[0] };

  const start = performance.now();
  const writes: number[] = [];
  while (!world.server.output().includes('the daily backup')) {
    const answer = await world.call(1, '/entries', { body });
    assert.equal(answer.status, 201);
    writes.push(answer.ms);
    await sleep(20);
  }
  const seconds = (performance.now() - start) / 1000;
  const [name = 'no backup'] = await readdir(folder);
  report(
    `daily backup of ${LARGE} entries`,
    `${seconds.toFixed(1)} s`,
    `${((await stat(join(folder, name))).size / 1e6).toFixed(1)} MB`,
    `writes meanwhile ${ms(timingOf(writes))}, worst ${Math.max(...writes).toFixed(0)}`,
  );
}
