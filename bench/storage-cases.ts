import assert from 'node:assert/strict';
import { mkdtemp, readdir, rm, stat } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import type { StorageDto } from '../src/operations/storage/storage.dto.js';
import { longestDuring } from './load-cases.js';
import {
  type Answer,
  type Contender,
  jsonOf,
  ms,
  race,
  ratio,
  report,
  send,
  timingOf,
} from './measure.js';
import type { NewWorld, World } from './world.js';

const LARGE = 100_000;
/** With LARGE entries each, they fill 1 GB on SQLite. */
const USERS_IN_A_GIGABYTE = 9;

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

/** One user erases an entry from the trash, while another keeps writing. */
export async function erasingTrash(newWorld: NewWorld): Promise<void> {
  const world = await newWorld(...Array<number>(USERS_IN_A_GIGABYTE).fill(LARGE));
  const log = (user: number): Promise<Answer> => {
    const { triggerIds, behaviorIds } = world.account(user);
    const body = { triggerId: triggerIds[0], behaviorId: behaviorIds[0], description: 'Logged' };
    return world.call(user, '/entries', { body });
  };
  const { id } = jsonOf(await log(0)) as { id: string };
  await world.call(0, `/entries/${id}?trash=true`, { method: 'DELETE' });

  const erase = async (): Promise<Answer> => {
    const answer = await world.call(0, `/trash/${id}`, { method: 'DELETE' });
    // Long enough to notice work that goes on after the answer.
    await sleep(5000);
    return answer;
  };
  const writeOne: Contender = async () => {
    const answer = await log(1);
    assert.equal(answer.status, 201);
    return answer.ms;
  };
  const [longestWrite, erased] = await longestDuring(erase(), writeOne, 20);
  assert.equal(erased.status, 204);
  report(
    `erasing one of ${USERS_IN_A_GIGABYTE * LARGE} entries`,
    `${erased.ms.toFixed(0)} ms`,
    `another user's longest write ${longestWrite.toFixed(0)} ms`,
  );
  if (world.sqliteFile) await reportRebuild(world, world.sqliteFile);
}

/** A start makes the rebuild that is owed, and so takes that much longer than the next. */
async function reportRebuild(world: World, file: string): Promise<void> {
  const timeRestart = async (): Promise<number> => {
    const start = performance.now();
    await world.restart();
    return performance.now() - start;
  };
  const megabytes = (await stat(file)).size / 1e6;
  const isOwed = (): Promise<boolean> =>
    world.withDatabase(async (database) => {
      const rows = await database.read((manager) =>
        manager.query<unknown[]>('SELECT 1 FROM pragma_user_version WHERE user_version = 1'),
      );
      return rows.length > 0;
    });
  assert.ok(await isOwed());
  const withRebuild = await timeRestart();
  assert.ok(!(await isOwed()));
  const seconds = (withRebuild - (await timeRestart())) / 1000;
  report(`the rebuild of ${megabytes.toFixed(0)} MB`, `${seconds.toFixed(1)} s`);
}
