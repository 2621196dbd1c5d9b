import assert from 'node:assert/strict';
import { setTimeout as sleep } from 'node:timers/promises';
import type { ImportReportDto } from '../src/transfer/import/import-report.dto.js';
import { journalOf } from './journal-cases.js';
import { jsonOf, memoryOf, ms, race, report, timingOf } from './measure.js';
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
  return `${Math.round(samples.length / seconds)} requests/s; ${ms(timingOf(samples))}; no error; all ${written.flat().length} writes found`;
}

/** Repeats a step for as long as the work runs. */
async function meanwhile<T>(work: Promise<T>, step: () => Promise<unknown>): Promise<T> {
  const state = { running: true };
  const repeat = async (): Promise<void> => {
    while (state.running) await step();
  };
  return (await Promise.all([work.finally(() => (state.running = false)), repeat()]))[0];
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
  const result = await meanwhile(mixedLoad(world, 300), async () => {
    await sleep(1000);
    samples.push(memoryOf(world.server, 'VmRSS'));
  });
  const minutes = [0, 1, 2, 3, 4].map(
    (minute) => timingOf(samples.slice(minute * 60, minute * 60 + 60)).median,
  );
  report('5 minutes of load', `MB by minute: ${minutes.join(', ')}`, result);
}

function spreadsheet(rows: number): Buffer {
  const row = (index: number): string =>
    `${new Date(Date.UTC(2015, 0, 1, 0, index * 20)).toISOString().slice(0, 16)},Cue ${index % 20},Habit ${index % 23},` +
    `"Entry ${index}: the afternoon dragged on, and I reached for it",good,${index % 11}`;
  return Buffer.from(
    [
      'date,cue,habit,note,mood,urge',
      ...Array.from({ length: rows }, (_, index) => row(index)),
    ].join('\n'),
  );
}

export async function importAndExport(newWorld: NewWorld): Promise<void> {
  for (const rows of [20_000, 200_000]) {
    const world = await newWorld(0, 0, 100);
    const peak = (): string => `peak ${memoryOf(world.server, 'VmHWM')} MB`;
    const timeImport = async (
      name: string,
      user: number,
      body: Buffer,
      created: number,
    ): Promise<void> => {
      await world.restart();
      const reads: number[] = [];
      const answer = await meanwhile(
        world.call(user, '/import?timeZone=Europe/Berlin', { body }),
        async () => {
          const read = await world.call(2, '/entries?limit=1');
          assert.equal(read.status, 200);
          reads.push(read.ms);
          await sleep(50);
        },
      );
      const result = jsonOf(answer) as ImportReportDto;
      assert.deepEqual([result.created.entries, result.duplicates], [created, rows - created]);
      const others = `others' reads ${timingOf(reads).median.toFixed(0)} ms, at worst ${Math.max(...reads).toFixed(0)}`;
      report(`import ${rows}, ${name}`, `${(answer.ms / 1000).toFixed(1)} s`, peak(), others);
    };
    await timeImport('CSV', 0, spreadsheet(rows), rows);
    await timeImport('the same again', 0, spreadsheet(rows), 0);
    await world.restart();
    const exported = await world.call(0, '/export');
    report(`export ${rows}, JSON`, `${(exported.ms / 1000).toFixed(1)} s`, peak());
    await timeImport('JSON', 1, Buffer.concat(exported.chunks), rows);
  }
}
